import styles from './popup.module.css';

const KEY_NAMES: Record<string, string> = {
  ArrowLeft: '←',
  ArrowRight: '→',
  ArrowUp: '↑',
  ArrowDown: '↓',
  Escape: 'Esc',
  Mod: /Mac|iPad/.test(navigator.userAgent) ? '⌘' : 'Ctrl',
};

/** Shortcuts such as `Mod+z`, drawn as key caps. Those with other modifiers than the first are left out. */
export function Keys({ keys }: { keys: string | readonly string[] }) {
  const chords = [keys].flat().map((chord) => chord.split(/\+(?=.)/));
  const modifiersOf = (chord: string[]) => chord.slice(0, -1).join();
  const alike = chords.filter((chord) => modifiersOf(chord) === modifiersOf(chords[0]!));
  const caps = alike.flatMap((chord, index) => (index === 0 ? chord : chord.slice(-1)));
  return (
    <span className={styles.keys}>
      {caps.map((key) => (
        <kbd key={key}>{KEY_NAMES[key] ?? (key.length === 1 ? key.toUpperCase() : key)}</kbd>
      ))}
    </span>
  );
}
