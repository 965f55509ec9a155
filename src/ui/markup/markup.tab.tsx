import { FolderOpen, PenLine, Redo2, Save, Undo2 } from 'lucide-react';
import { KIND_NAMES, redoMarkup, selectMark, undoMarkup, useMarkup } from '../../store/markup/markup';
import { useMarkupStorage } from '../../store/markup/markup-session';
import { useSketch } from '../../store/map/sketch';
import { chooseFiles } from '../app/file-input';
import { formatElapsed } from '../format/time';
import { IconButton } from '../kit/button';
import { EmptyState, Hint, Panel, Spacer, Toolbar } from '../kit/panel';
import { type Column, VirtualTable } from '../kit/virtual-table';
import type { Slot } from '../slots';
import { seek } from '../../store/seek';
import { KIND_ORDER, KINDS, MARKUP_TAB, markToolId, saveSessionFile, startMark } from './mark-actions';
import { MarkEditor } from './mark-editor';
import styles from './markup.module.css';
import { StorageNotes } from './storage-notes';
import { type TimedMark, useTimedMarks } from './use-timed-marks';

const COLUMNS: Column[] = [
  { id: 'name', title: 'Name', width: 120 },
  { id: 'note', title: 'Note', width: 100 },
  { id: 'time', title: 'Time', width: 56, align: 'right' },
];

function cellsOf({ mark, time }: TimedMark) {
  const Icon = KINDS[mark.kind].icon;
  const name = (
    <span className={styles.name}>
      <Icon role="img" aria-label={KIND_NAMES[mark.kind]} /> {mark.name}
    </span>
  );
  return [name, mark.note, formatElapsed(time ?? NaN)];
}

function pick({ mark, time }: TimedMark): void {
  selectMark(mark.id);
  if (time !== null) seek(time);
}

function MarkupToolbar() {
  const { marks, past, future } = useMarkup();
  const toolId = useSketch(({ tool }) => tool?.id);
  const { saving, failure } = useMarkupStorage();
  return (
    <Toolbar>
      {KIND_ORDER.map((kind) => (
        <IconButton
          key={kind}
          {...KINDS[kind]}
          pressed={kind === 'bookmark' ? undefined : toolId === markToolId(kind)}
          onClick={() => startMark(kind)}
        />
      ))}
      <Spacer />
      {marks.length > 0 && !failure && <Hint title="In this browser">{saving ? 'Saving' : 'Saved'}</Hint>}
      <IconButton icon={Undo2} label="Undo" keys="Mod+z" disabled={past.length === 0} onClick={undoMarkup} />
      <IconButton
        icon={Redo2}
        label="Redo"
        keys="Mod+Shift+z"
        disabled={future.length === 0}
        onClick={redoMarkup}
      />
      <IconButton icon={FolderOpen} label="Open a session file" onClick={chooseFiles} />
      <IconButton
        icon={Save}
        label="Save a session file"
        disabled={marks.length === 0}
        onClick={() => saveSessionFile()}
      />
    </Toolbar>
  );
}

function MarkupTab() {
  const marks = useTimedMarks();
  const selectedId = useMarkup((markup) => markup.selectedId);
  const current = marks.findIndex(({ mark }) => mark.id === selectedId);
  return (
    <Panel>
      <MarkupToolbar />
      <StorageNotes />
      {marks.length === 0 ? (
        <EmptyState icon={PenLine} title="Nothing is marked yet">
          Press B to bookmark this frame, or draw a point, line or area on the map or the picture. Markup is
          saved in this browser, and returns with the recording.
        </EmptyState>
      ) : (
        <VirtualTable
          label="Markup"
          columns={COLUMNS}
          count={marks.length}
          cells={(row) => cellsOf(marks[row]!)}
          current={current}
          onPick={(row) => pick(marks[row]!)}
        />
      )}
      {marks[current] && <MarkEditor mark={marks[current].mark} />}
    </Panel>
  );
}

export default {
  id: MARKUP_TAB,
  label: 'Markup',
  icon: PenLine,
  order: 60,
  Component: MarkupTab,
} satisfies Slot;
