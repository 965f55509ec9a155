import { PenLine, Save } from 'lucide-react';
import type { Mark } from '../../formats/session/mark';
import { redoMarkup, undoMarkup, useMarkup } from '../../store/markup/markup';
import { Button } from '../kit/button';
import { Menu, MenuItem, MenuSeparator } from '../kit/menu';
import { useShortcut } from '../kit/shortcuts';
import type { Slot } from '../slots';
import { KIND_ORDER, KINDS, saveSessionFile, startMark } from './mark-actions';

const group = 'Measure and mark up';

function MarkShortcut({ kind }: { kind: Mark['kind'] }) {
  useShortcut({ group, ...KINDS[kind] }, () => startMark(kind));
  return null;
}

function MarkupMenu() {
  const isEmpty = useMarkup(({ marks }) => marks.length === 0);
  useShortcut({ group, keys: 'Mod+z', label: 'Undo markup', repeats: true }, undoMarkup);
  useShortcut({ group, keys: ['Mod+Shift+z', 'Mod+y'], label: 'Redo markup', repeats: true }, redoMarkup);
  return (
    <>
      <Menu
        trigger={
          <Button variant="quiet" icon={PenLine}>
            Mark
          </Button>
        }
      >
        {KIND_ORDER.map((kind) => (
          <MenuItem
            key={kind}
            icon={KINDS[kind].icon}
            keys={KINDS[kind].keys}
            onSelect={() => startMark(kind)}
          >
            {KINDS[kind].label}
          </MenuItem>
        ))}
        <MenuSeparator />
        <MenuItem icon={Save} disabled={isEmpty} onSelect={() => saveSessionFile()}>
          Save a session file
        </MenuItem>
      </Menu>
      {KIND_ORDER.map((kind) => (
        <MarkShortcut key={kind} kind={kind} />
      ))}
    </>
  );
}

export default { id: 'markup', label: 'Markup', order: 21, Component: MarkupMenu } satisfies Slot;
