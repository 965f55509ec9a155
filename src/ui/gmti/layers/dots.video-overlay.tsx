import { useRef } from 'react';
import { dotsInPicture, type PictureDot } from '../../../mission/gmti/dots-in-picture';
import { MICROSECONDS_PER_SECOND } from '../../../mission/time-basis';
import { useGmti, useGmtiDisplay } from '../../../store/gmti/gmti';
import { momentAt } from '../../../store/gmti/gmti-moment';
import { usePlayhead } from '../../../store/playhead';
import { type DrawOnGround, GroundCanvas } from '../../drawing/ground-canvas';
import { drawLabel, type Sheet } from '../../drawing/pen';
import { currentGeometry } from '../../drawing/staleness';
import type { Point } from '../../map/view/chart';
import type { LayerSlot } from '../../slots';
import { useVideoPointer } from '../../video/video-pointer';
import type { VideoView } from '../../video/view';
import { useVideoView } from '../../video/view-context';
import { DOT_EDGE, fade } from '../color-scales';
import { pickDot } from '../pick-dot';
import { useSelectedShapes } from '../selected-shapes';
import { useColorScale } from '../use-color-scale';
import { DOTS_SLOT } from './dots-slot';
import { drawSelection } from './draw-selection';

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

function notePartial(sheet: Sheet, view: VideoView): void {
  const [right, bottom] = view.toScreen(1, 1);
  const corner: Point = [Math.min(right, sheet.width) - 8, Math.min(bottom, sheet.height) - 12];
  drawLabel(sheet, 'Newest GMTI dots only', corner, { align: 'right' });
}

function PictureDots() {
  const { dots, offset } = useGmti();
  const { trailSeconds, wholeTrailOnPicture } = useGmtiDisplay();
  const budget = usePlayhead(({ playing }) => (playing ? PLAYING_BUDGET : PAUSED_BUDGET));
  const shapes = useSelectedShapes();
  const scale = useColorScale();
  const view = useVideoView();
  const drawn = useRef<PictureDot[]>([]);

  const draw: DrawOnGround = (sheet, geometry, state) => {
    const { context } = sheet;
    const moment = momentAt(state, dots, offset, trailSeconds);
    const lookBack = wholeTrailOnPicture ? Infinity : LATEST_LOOK;
    const { found, isPartial } = dotsInPicture(dots, moment, geometry, budget, lookBack);
    const hasRings = found[MOST_RINGS]?.utc !== found[0]?.utc;
    for (const { file, report, at, utc } of found.toReversed()) {
      const age = (moment.utc - utc) / (trailSeconds * MICROSECONDS_PER_SECOND);
      const color = scale.colors[scale.shade(file.reports.columns, report, age)]!;
      context.globalAlpha = fade(age);
      (hasRings && utc === found[0]!.utc ? drawRing : drawMark)(context, ...view.toScreen(...at), color);
    }
    context.globalAlpha = 1;
    drawn.current = found;
    if (isPartial) notePartial(sheet, view);
    if (shapes.point) drawSelection(sheet, shapes);
  };

  useVideoPointer({
    click([u, v]) {
      if (!currentGeometry(usePlayhead.getState().state)) return false;
      const { width, height } = view.picture;
      const distanceTo = ({ at }: PictureDot) => Math.hypot((at[0] - u) * width, (at[1] - v) * height);
      const [nearest] = drawn.current.toSorted((a, b) => distanceTo(a) - distanceTo(b));
      const isHit = nearest !== undefined && distanceTo(nearest) <= CLICK_PIXELS;
      if (isHit) pickDot(nearest);
      return isHit;
    },
  });
  return <GroundCanvas draw={draw} />;
}

export default { ...DOTS_SLOT, Component: PictureDots } satisfies LayerSlot;
