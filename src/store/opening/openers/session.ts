import { LIMITS } from '../../../formats/limits';
import { messageOf } from '../../../formats/problem';
import { looksLikeSession, readSession } from '../../../formats/session/session-file';
import { decodeStart, decodeText } from '../../../formats/text/decode-text';
import { notify } from '../../notices';
import type { Candidate, Opener } from '../opener';
import { readWholeFile } from '../whole-file';

async function openSession(candidate: Candidate): Promise<void> {
  const { name } = candidate;
  const bytes = await readWholeFile(candidate, LIMITS.sessionBytes, 'a session');
  const warn = () =>
    notify('warning', `${name} is not valid UTF-8, so its encoding was guessed. Check its accents.`);
  const { importSession } = await import('../../markup/markup-session');
  await importSession(name, readSession(decodeText(bytes, warn)));
}

export default {
  order: 25,
  // The name counts too, for a file whose damage is at its start.
  recognises: ({ name, head }) => looksLikeSession(decodeStart(head)) || /\.session\.json$/i.test(name),
  async open(candidates) {
    for (const candidate of candidates) {
      await openSession(candidate).catch((error: unknown) =>
        notify(
          'error',
          `${candidate.name} was not opened, and your markup is unchanged. ${messageOf(error)}`,
        ),
      );
    }
  },
} satisfies Opener;
