import { Pause, Play, Repeat, SkipBack, StepBack, StepForward, Volume2, VolumeX } from 'lucide-react';
import { useShallow } from 'zustand/react/shallow';
import { usePlayhead } from '../../store/playhead';
import { useRecording } from '../../store/recording';
import { Button, IconButton } from '../kit/button';
import { Menu, MenuChoice } from '../kit/menu';
import { useShortcut } from '../kit/shortcuts';
import styles from './transport.module.css';
import { goToStart, useSeekKeys } from './use-seek-keys';

const SPEEDS = [0.25, 0.5, 1, 2, 4, 8];
const SPEED_OPTIONS = SPEEDS.map((value) => ({ value, label: `${value}×` }));
const group = 'Playback';

export function PlaybackControls() {
  const player = useRecording((recording) => recording.player);
  const { playing, speed, loop, muted, hasAudio } = usePlayhead(
    useShallow(({ playing, speed, loop, muted, hasAudio }) => ({ playing, speed, loop, muted, hasAudio })),
  );
  const togglePlay = () => (playing ? player?.pause() : player?.play());
  const toggleLoop = () => player?.setLoop(!loop);
  const toggleMute = () => player?.setMuted(!muted);
  const setSpeed = (value: number | undefined) => value && player?.setSpeed(value);

  useShortcut({ keys: 'Space', label: 'Play or pause', group }, togglePlay);
  useShortcut({ keys: [',', '.'], label: 'One frame back, forward', group, repeats: true }, (key) =>
    player?.step(key === ',' ? -1 : 1),
  );
  useSeekKeys();
  useShortcut({ keys: ['[', ']'], label: 'Slower, faster', group }, (key) =>
    setSpeed(key === '[' ? SPEEDS.findLast((value) => value < speed) : SPEEDS.find((value) => value > speed)),
  );
  useShortcut({ keys: 'l', label: 'Loop', group }, toggleLoop);
  useShortcut({ keys: 'm', label: 'Sound on or off', group, enabled: hasAudio }, toggleMute);

  return (
    <div className={`${styles.group} screen-only`} role="group" aria-label="Transport">
      <IconButton icon={SkipBack} label="Go to the start" keys="Home" onClick={goToStart} />
      <IconButton icon={StepBack} label="Previous frame" keys="," onClick={() => player?.step(-1)} />
      <IconButton
        icon={playing ? Pause : Play}
        label={playing ? 'Pause' : 'Play'}
        keys="Space"
        variant="default"
        className={styles.play}
        onClick={togglePlay}
      />
      <IconButton icon={StepForward} label="Next frame" keys="." onClick={() => player?.step(1)} />
      <Menu
        side="top"
        align="start"
        trigger={
          <Button variant="quiet" className={styles.speed} aria-label={`Speed ${speed}×`}>
            {speed}×
          </Button>
        }
      >
        <MenuChoice label="Speed" value={speed} options={SPEED_OPTIONS} onChange={setSpeed} />
      </Menu>
      <IconButton icon={Repeat} label="Loop" keys="l" pressed={loop} onClick={toggleLoop} />
      {hasAudio && (
        <IconButton
          icon={muted ? VolumeX : Volume2}
          label={muted ? 'Unmute' : 'Mute'}
          keys="m"
          onClick={toggleMute}
        />
      )}
    </div>
  );
}
