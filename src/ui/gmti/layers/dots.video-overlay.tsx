import { useCallback, useMemo, useRef } from 'react';
import { projectionOf } from '../../../mission/geometry/projection';
import type { Geometry } from '../../../mission/geometry/geometry';
import { dotsInPicture, type PictureDot } from '../../../mission/gmti/dots-in-picture';
import { MICROSECONDS_PER_SECOND } from '../../../mission/time-basis';
import { useGmti, useGmtiDisplay, useHasGmti } from '../../../store/gmti/gmti';
import { momentAt } from '../../../store/gmti/gmti-moment';
import { useGmtiSelection } from '../../../store/gmti/gmti-selection';
import { usePlayhead } from '../../../store/playhead';
import { drawCrosshair, drawLabel, drawLines, type Sheet } from '../../drawing/pen';
import { mapColors } from '../../drawing/colors';
import type { LayerSlot } from '../../slots';
import { type DrawOverlay, OverlayCanvas } from '../../video/overlay-canvas';
import { useVideoPointer } from '../../video/video-pointer';
import type { VideoView } from '../../video/view';
import { useVideoView } from '../../video/view-context';
import { DOT_EDGE, fade } from '../color-scales';
import { pickDot } from '../pick-dot';
import { type SelectedShapes, selectedShapes } from '../selected-shapes';
import { useColorScale } from '../use-color-scale';

const PLAYING_BUDGET = { dots: 400, reports: 100_000 };
const PAUSED_BUDGET = { dots: 2000, reports: 2_000_000 };
/** The newest dwell's reports are rings, which leave what they mark in sight, unless there are too many. */
const MOST_RINGS = 60;
const RING_RADIUS = 7;
const LATEST_LOOK = 4 * MICROSECONDS_PER_SECOND;
const CLICK_PIXELS = 9;

function drawRing(context: CanvasRenderingContext2D, x: number, y: number, color: string): void {
  context.beginPath();
  context.arc(x, y, RING_RADIUS, 0, 2 * Math.PI);
  Object.assign(context, { strokeStyle: DOT_EDGE, lineWidth: 3.5 }).stroke();
  Object.assign(context, { strokeStyle: color, lineWidth: 2 }).stroke();
}

/** Squares cost a software renderer far less than circles. */
function drawMark(context: CanvasRenderingContext2D, x: number, y: number, color: string): void {
  const [left, top] = [Math.round(x), Math.round(y)];
  context.fillStyle = DOT_EDGE;
  context.fillRect(left - 2, top - 2, 5, 5);
  context.fillStyle = color;
  context.fillRect(left - 1, top - 1, 3, 3);
}

function drawSelection(
  sheet: Sheet,
  view: VideoView,
  geometry: Geometry,
  { point, ring }: SelectedShapes,
): void {
  const projection = point && projectionOf(geometry);
  const center = projection && projection.toPicture(point);
  if (!center) return;
  const color = sheet.colors.accent;
  const outline = (ring ?? []).map((place) => projection.toPicture(place)).filter((at) => at !== null);
  if (outline.length === ring?.length)
    drawLines(sheet, [outline.map((at) => view.toScreen(...at))], { color });
  drawCrosshair(sheet, view.toScreen(...center), color, 14);
}

function PictureDots() {
  const { dots, offset } = useGmti();
  const { trailSeconds, wholeTrailOnPicture } = useGmtiDisplay();
  const lookBack = wholeTrailOnPicture ? Infinity : LATEST_LOOK;
  const playing = usePlayhead((playhead) => playhead.playing);
  const selection = useGmtiSelection();
  const shapes = useMemo(() => selectedShapes(selection), [selection]);
  const scale = useColorScale();
  const drawn = useRef<PictureDot[]>([]);
  const videoView = useVideoView();

  const draw = useCallback<DrawOverlay>(
    (context, view, { state }) => {
      drawn.current = [];
      if (!state?.geometry) return;
      const moment = momentAt(state, dots, offset, trailSeconds);
      const { found, isPartial } = dotsInPicture(
        dots,
        moment,
        state.geometry,
        playing ? PLAYING_BUDGET : PAUSED_BUDGET,
        lookBack,
      );
      const hasRings = found[MOST_RINGS]?.utc !== found[0]?.utc;
      for (const { file, report, at, utc } of found.toReversed()) {
        const age = (moment.utc - utc) / (trailSeconds * MICROSECONDS_PER_SECOND);
        const color = scale.colors[scale.shade(file.reports.columns, report, age)]!;
        context.globalAlpha = fade(age);
        (hasRings && utc === found[0]!.utc ? drawRing : drawMark)(context, ...view.toScreen(...at), color);
      }
      context.globalAlpha = 1;
      drawn.current = found;

      const sheet = { context, ...view.panel, colors: mapColors('dark') };
      const [right, bottom] = view.toScreen(1, 1);
      const corner: [number, number] = [
        Math.min(right, sheet.width) - 8,
        Math.min(bottom, sheet.height) - 12,
      ];
      if (isPartial) drawLabel(sheet, 'Newest GMTI dots only', corner, { align: 'right' });
      drawSelection(sheet, view, state.geometry, shapes);
    },
    [dots, offset, trailSeconds, lookBack, playing, scale, shapes],
  );

  useVideoPointer({
    click([u, v]) {
      const { width, height } = videoView.picture;
      const distanceTo = ({ at }: PictureDot) => Math.hypot((at[0] - u) * width, (at[1] - v) * height);
      const [nearest] = drawn.current.toSorted((a, b) => distanceTo(a) - distanceTo(b));
      const isHit = nearest !== undefined && distanceTo(nearest) <= CLICK_PIXELS;
      if (isHit) pickDot(nearest);
      return isHit;
    },
  });
  return <OverlayCanvas draw={draw} />;
}

export default {
  id: 'gmti-dots',
  label: 'GMTI dots',
  order: 60,
  visibility: 'on',
  useAvailable: useHasGmti,
  Component: PictureDots,
} satisfies LayerSlot;
