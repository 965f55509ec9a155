import type { SetName } from '../../formats/misb/summary';
import { DEGREE } from '../../geo/angles';
import type { Position } from '../../geo/position';
import { everSends } from '../../mission/sent-sets';
import type { MissionState } from '../../mission/state';
import { usePlayhead } from '../../store/playhead';
import { useRecording } from '../../store/recording';
import { type Formats, useFormats } from '../format/formats';
import type { Scene } from '../map/layers/canvas-stack';
import { drawLabel } from '../drawing/pen';
import { useCanvasLayer } from '../map/layers/use-canvas-layer';
import type { LayerSlot } from '../slots';
import { shortLabel } from './labels';

interface FeatureLayer extends Pick<LayerSlot, 'id' | 'label' | 'order'> {
  /** The layer is offered where a recording has one of these ST 0601 tags, or the standalone set. */
  tags: readonly number[];
  standalone?: SetName;
  draw(scene: Scene, state: MissionState, formats: Formats): void;
}

/** A map layer that draws something from the metadata of the frame shown. */
export function featureLayer({ tags, standalone, draw, ...slot }: FeatureLayer): LayerSlot {
  function Layer() {
    const formats = useFormats();
    useCanvasLayer(
      (scene) => {
        const { state } = usePlayhead.getState();
        if (state) draw(scene, state, formats);
      },
      { everyFrame: true },
    );
    return null;
  }
  const useAvailable = () => useRecording(({ mission }) => everSends(mission, tags, standalone));
  return { ...slot, visibility: 'on', useAvailable, Component: Layer };
}

/** Outlines in pixels around the point that they mark, pointing north. */
export const SHAPES = {
  square: new Path2D('M-4-4H4V4H-4Z'),
  diamond: new Path2D('M0-6L6 0L0 6L-6 0Z'),
  triangle: new Path2D('M0-6L5.5 4H-5.5Z'),
  ring: new Path2D('M-5 0A5 5 0 1 0 5 0A5 5 0 1 0-5 0'),
  reticle: new Path2D('M-6 0A6 6 0 1 0 6 0A6 6 0 1 0-6 0M0-10V-3M0 3V10M-10 0H-3M3 0H10'),
  chevron: new Path2D('M0-9L6.5 7L0 3.5L-6.5 7Z'),
  mast: new Path2D('M-4 6H4M0 6V-8L7-5L0-2'),
};

export interface MapSymbol {
  shape: Path2D;
  color: string;
  label?: string;
  filled?: boolean;
  /** Degrees from true north. */
  heading?: number | null;
}

const LABEL_GAP = 11;
const VIEW_MARGIN = 20;

export function drawSymbol(
  scene: Scene,
  position: Position,
  { shape, color, label, filled, heading }: MapSymbol,
): void {
  const { context, view, colors } = scene;
  const [x, y] = view.project(position);
  if (!view.contains([x, y], VIEW_MARGIN)) return;
  context.save();
  context.translate(x, y);
  if (typeof heading === 'number') context.rotate((view.chart.north(position[0]) + heading) * DEGREE);
  context.lineJoin = context.lineCap = 'round';
  Object.assign(context, { strokeStyle: colors.halo, lineWidth: 3.5 }).stroke(shape);
  Object.assign(context, { strokeStyle: color, lineWidth: 1.5 }).stroke(shape);
  if (filled) Object.assign(context, { fillStyle: color }).fill(shape);
  context.restore();
  if (label) drawLabel(scene, shortLabel(label), [x + LABEL_GAP, y]);
}
