import { Bookmark, MapPin, Pentagon, Spline } from 'lucide-react';
import type { Mark } from '../../formats/session/mark';
import { addBookmark, addMark, editMark, selectMark } from '../../store/markup/markup';
import { exportSession } from '../../store/markup/markup-session';
import { useRecording } from '../../store/recording';
import { type SketchShape, startSketch, toggleSketch } from '../../store/map/sketch';
import { showTab } from '../app/chosen-tab';
import { fileNameFor, saveFile } from '../export/save-file';

export const MARKUP_TAB = 'markup';

export const KINDS = {
  bookmark: { icon: Bookmark, keys: 'b', label: 'Bookmark this frame' },
  point: { icon: MapPin, keys: 'p', label: 'Mark a point' },
  line: { icon: Spline, keys: 'Shift+d', label: 'Mark a line' },
  area: { icon: Pentagon, keys: 'Shift+a', label: 'Mark an area' },
};

export const KIND_ORDER = ['bookmark', 'point', 'line', 'area'] as const;

export const markToolId = (kind: Mark['kind']) => `mark-${kind}`;

/** A bookmark leaves the tabs alone, since it is made while watching. */
export function startMark(kind: Mark['kind']): void {
  if (kind === 'bookmark') return addBookmark();
  toggleSketch({
    id: markToolId(kind),
    shape: kind,
    label: KINDS[kind].label,
    finish(points) {
      addMark(kind, points);
      showTab(MARKUP_TAB);
    },
  });
}

export function redrawMark({ id, name }: Mark, shape: SketchShape): void {
  startSketch({
    id: 'redraw',
    shape,
    label: `Redraw ${name}`,
    finish: (coordinates) => editMark(id, { coordinates }),
  });
}

export function openMark({ id }: Mark): void {
  selectMark(id);
  showTab(MARKUP_TAB);
}

export function saveSessionFile(text = exportSession()): void {
  const name = fileNameFor(useRecording.getState().name, '.session.json');
  void saveFile(name, new Blob([text], { type: 'application/json' }));
}
