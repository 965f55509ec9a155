import { useRecording } from '../../store/recording';
import { Button } from '../kit/button';
import { Callout } from '../kit/status';

/** `failing`: no packet has a good checksum, which points at the sender's arithmetic rather than at damage. */
export function useChecksumState(): 'failing' | 'ignored' | null {
  return useRecording(({ mission, choices, reread }) => {
    if (!mission || !reread) return null;
    if (choices.ignoreChecksums) return 'ignored';
    const { goodChecksums, badChecksums } = mission.contents;
    return badChecksums > 0 && goodChecksums === 0 ? 'failing' : null;
  });
}

export function ignoreChecksums(ignored: boolean): void {
  const { reread, choices } = useRecording.getState();
  reread?.({ ...choices, ignoreChecksums: ignored });
}

export function ChecksumOffer() {
  const state = useChecksumState();
  if (state === 'failing') {
    return (
      <Callout tone="error" action={<Button onClick={() => ignoreChecksums(true)}>Use anyway</Button>}>
        Every checksum in this recording fails, so its metadata is left out. The sender may compute them
        wrongly. If you use it anyway, damaged values will look like good ones.
      </Callout>
    );
  }
  return (
    state && (
      <Callout
        tone="warning"
        action={<Button onClick={() => ignoreChecksums(false)}>Leave bad packets out</Button>}
      >
        Checksums are being ignored. Positions and all other values are unverified.
      </Callout>
    )
  );
}
