import { create } from 'zustand';
import { Dialog } from '../kit/dialog';
import { Keys } from '../kit/keys';
import { Hint } from '../kit/panel';
import { useBindings, useShortcut } from '../kit/shortcuts';
import styles from './app.module.css';

const FIRST_GROUPS = ['Playback', 'Timeline'];
const TIMELINE_GESTURES = [
  ['Scrub', 'Drag'],
  ['Mark a stretch', 'Shift + drag'],
  ['Zoom', 'Wheel'],
  ['Pan', 'Shift + wheel'],
];

const useHelpOpen = create(() => false);

export function showHelp(): void {
  useHelpOpen.setState(true);
}

function KeyGroups() {
  const bindings = useBindings();
  const groups = [...new Set([...FIRST_GROUPS, ...bindings.map(({ group }) => group).sort()])];
  return groups.map((group) => {
    const keysByLabel = new Map(
      bindings.filter((one) => one.group === group).map((one) => [one.label, one.keys]),
    );
    if (keysByLabel.size === 0) return null;
    return (
      <section key={group}>
        <h3>{group}</h3>
        <dl>
          {[...keysByLabel].map(([label, keys]) => (
            <div key={label}>
              <dt>{label}</dt>
              <dd>
                <Keys keys={keys} />
              </dd>
            </div>
          ))}
          {group === 'Timeline' &&
            TIMELINE_GESTURES.map(([label, gesture]) => (
              <div key={gesture}>
                <dt>{label}</dt>
                <dd>{gesture}</dd>
              </div>
            ))}
        </dl>
      </section>
    );
  });
}

export function Help() {
  const open = useHelpOpen();
  const playable = useBindings((bindings) => bindings.some(({ group }) => group === 'Playback'));
  useShortcut({ keys: '?', label: 'Show this help', group: 'General' }, showHelp);
  return (
    <Dialog
      title="Help and keyboard shortcuts"
      description={
        playable
          ? 'Keys work everywhere outside text fields and menus. Tab moves between controls, and Enter presses one.'
          : 'Drop a recording anywhere on the page, or try the demo. The keys for playback are listed here once something is open.'
      }
      width={playable ? 940 : 440}
      open={open}
      onOpenChange={(next) => useHelpOpen.setState(next)}
    >
      <div className={styles.help} tabIndex={0} role="group" aria-label="Shortcuts">
        <KeyGroups />
      </div>
      <Hint>
        Groundtrack is under the MIT licence.{' '}
        <a href="THIRD-PARTY-NOTICES.txt" target="_blank" rel="noreferrer">
          Third-party notices
        </a>
      </Hint>
    </Dialog>
  );
}
