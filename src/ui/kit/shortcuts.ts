import { useEffect, useEffectEvent } from 'react';
import { create } from 'zustand';

interface Shortcut {
  /** `KeyboardEvent.key` with letters in lower case, after any of `Mod+` (Ctrl or ⌘) and `Shift+`; or `Space`. */
  keys: string | readonly string[];
  /** What it does, for the help. */
  label: string;
  /** Its heading in the help, such as `Playback` or `Map`. */
  group: string;
  /** Holding the key runs it again and again. */
  repeats?: boolean;
  /** While false the key does nothing, but the help still lists it. */
  enabled?: boolean;
}

export interface Binding extends Shortcut {
  keys: readonly string[];
  run(key: string): void;
}

export const useBindings = create<Binding[]>(() => []);

/** Binds keys for as long as the component is mounted. Of two on one key, the later enabled one runs. */
export function useShortcut(shortcut: Shortcut, run: (key: string) => void): void {
  const { label, group, repeats, enabled = true } = shortcut;
  const keyList = [shortcut.keys].flat().join(' ');
  const runLatest = useEffectEvent(run);
  useEffect(() => {
    const keys = keyList.split(' ');
    const binding = { keys, label, group, repeats, enabled, run: (key: string) => runLatest(key) };
    useBindings.setState((bindings) => [...bindings, binding], true);
    return () => useBindings.setState((bindings) => bindings.filter((other) => other !== binding), true);
  }, [keyList, label, group, repeats, enabled]);
}

const TEXT_FIELDS =
  'textarea, [contenteditable], input:not([type=range], [type=checkbox], [type=radio], [type=file], [type=color])';
const POPUPS = '[role=menu], [aria-modal=true]';
/** Controls that a keyboard cannot work without the arrow keys. */
const ARROW_CONTROLS = 'select, [role=tablist], [role=separator], [role=treegrid], [data-arrow-keys]';
const MOVES = /^(Shift\+)?(Arrow|Home|End)/;

/** Whether the user is moving about with the Tab key rather than a pointer. */
export function isTabbing(): boolean {
  return document.documentElement.hasAttribute('data-tabbing');
}

function setTabbing(tabbing: boolean): void {
  document.documentElement.toggleAttribute('data-tabbing', tabbing);
}

function keyOf(event: KeyboardEvent): string {
  const key = event.key === ' ' ? 'Space' : event.key.length === 1 ? event.key.toLowerCase() : event.key;
  // Which punctuation needs Shift or AltGr depends on the layout, so the character alone names it.
  const punctuation = key.length === 1 && key === key.toUpperCase();
  const altGraph = event.getModifierState('AltGraph');
  const mod = (event.ctrlKey || event.metaKey) && !altGraph ? 'Mod+' : '';
  const alt = event.altKey && !altGraph ? 'Alt+' : '';
  return `${mod}${alt}${event.shiftKey && !punctuation ? 'Shift+' : ''}${key}`;
}

function targetKeeps(target: Element, key: string): boolean {
  if (target.matches(TEXT_FIELDS) || target.closest(POPUPS)) return true;
  if (key === 'Escape') return target.closest('[role=dialog]') !== null;
  if (key === 'Space') return isTabbing() && target.matches('select, input, [role=switch]');
  // A control that was merely clicked leaves the keys to the player.
  return (
    MOVES.test(key) && (target.matches('input') || (isTabbing() && target.closest(ARROW_CONTROLS) !== null))
  );
}

function bindingFor(event: KeyboardEvent): Binding | undefined {
  if (!event.key || event.isComposing) return undefined;
  const key = keyOf(event);
  if (event.target instanceof Element && targetKeeps(event.target, key)) return undefined;
  return useBindings.getState().findLast((binding) => binding.enabled && binding.keys.includes(key));
}

// Capturing, so that a focused button, map or splitter never also acts on a key that has been taken.
addEventListener(
  'keydown',
  (event) => {
    if (event.key === 'Tab') setTabbing(true);
    const binding = bindingFor(event);
    if (!binding) return;
    event.preventDefault();
    event.stopPropagation();
    if (!event.repeat || binding.repeats) binding.run(keyOf(event));
  },
  true,
);
// Firefox clicks a focused button when Space comes up, even if its going down was prevented.
addEventListener('keyup', (event) => bindingFor(event) && event.preventDefault(), true);
addEventListener('pointerdown', () => setTabbing(false), true);
