import { useMemo } from 'react';
import type { LonLat } from '../../geo/position';
import { dwellArea, jobArea, uncertaintyEllipse } from '../../mission/gmti/shapes';
import { targetPosition } from '../../mission/gmti/target-position';
import { type GmtiSelection, useGmtiSelection } from '../../store/gmti/gmti-selection';

export interface SelectedShapes {
  point: LonLat | null;
  /** A report's uncertainty ellipse, or the area of a dwell or a job. */
  ring: LonLat[] | null;
}

function selectedShapes(selection: GmtiSelection | null): SelectedShapes {
  const { view, file, dwell, record } = selection ?? {};
  if (view && record !== undefined) {
    const point = targetPosition(view, record);
    return { point, ring: point && uncertaintyEllipse(point, view.fields(), view.record(record)) };
  }
  if (file && dwell !== undefined) return { point: null, ring: dwellArea({ file, row: dwell }) };
  return { point: null, ring: view?.definition.kind === 'job-definition' ? jobArea(view.fields()) : null };
}

export function useSelectedShapes(): SelectedShapes {
  const selection = useGmtiSelection();
  return useMemo(() => selectedShapes(selection), [selection]);
}
