import { bboxClip } from '@turf/turf';
import { DEGREE } from '../../geo/angles';
import type { Point } from '../map/view/chart';
import type { MapColors } from './colors';

/** A canvas to draw on, over the map or the picture, in CSS pixels. */
export interface Sheet {
  context: CanvasRenderingContext2D;
  width: number;
  height: number;
  colors: MapColors;
  /** Where names have been written so far. */
  names: { left: number; right: number; y: number }[];
}

export interface LineStyle {
  color: string;
  width?: number;
  dash?: number[];
  opacity?: number;
  /** An outline that keeps the line readable on imagery. It is on unless this is false. */
  halo?: boolean;
}

/** Wider than any line, so that the cut ends of a shape are out of sight. */
const CLIP_MARGIN = 16;
const HALO_OPACITY = 0.55;
const LONGEST_LABEL = 36;
/** About the room that a letter of a label takes. */
const LETTER = { width: 7, height: 14 };

/** Canvases lose precision far from the view, and work out every dash of a line however long it is. */
function clipToSheet({ width, height }: Sheet, points: Point[], closed: boolean): number[][][] {
  const [low, right, bottom] = [-CLIP_MARGIN, width + CLIP_MARGIN, height + CLIP_MARGIN];
  if (points.every(([x, y]) => x >= low && y >= low && x <= right && y <= bottom)) return [points];
  const shape = closed
    ? ({ type: 'Polygon', coordinates: [[...points, points[0]!]] } satisfies GeoJSON.Polygon)
    : ({ type: 'LineString', coordinates: points } satisfies GeoJSON.LineString);
  const { geometry } = bboxClip(shape, [low, low, right, bottom]);
  if (geometry.type === 'LineString') return [geometry.coordinates];
  return geometry.type === 'MultiPolygon' ? geometry.coordinates.flat() : geometry.coordinates;
}

function trace(sheet: Sheet, paths: Point[][], closed: boolean): void {
  const { context } = sheet;
  context.beginPath();
  for (const part of paths.flatMap((points) => clipToSheet(sheet, points, closed))) {
    part.forEach(([x, y], i) => (i === 0 ? context.moveTo(x!, y!) : context.lineTo(x!, y!)));
  }
}

/** Strokes the context's current path. */
export function strokePath({ context, colors }: Sheet, style: LineStyle): void {
  const { color, width = 1.5, dash = [], opacity = 1, halo = true } = style;
  context.save();
  context.lineJoin = context.lineCap = 'round';
  context.setLineDash(dash);
  if (halo) {
    context.globalAlpha *= opacity * HALO_OPACITY;
    context.strokeStyle = colors.halo;
    context.lineWidth = width + 2;
    context.stroke();
    context.globalAlpha /= HALO_OPACITY;
  } else {
    context.globalAlpha *= opacity;
  }
  context.strokeStyle = color;
  context.lineWidth = width;
  context.stroke();
  context.restore();
}

export function drawLines(sheet: Sheet, lines: Point[][], style: LineStyle): void {
  trace(sheet, lines, false);
  strokePath(sheet, style);
}

export function fillRing(sheet: Sheet, ring: Point[], color: string, opacity: number): void {
  const { context } = sheet;
  trace(sheet, [ring], true);
  context.save();
  context.globalAlpha *= opacity;
  context.fillStyle = color;
  context.fill();
  context.restore();
}

/** A symbol around a point, in pixels and turned clockwise. */
export function drawGlyph(
  { context, colors }: Sheet,
  glyph: Path2D,
  point: Point,
  { color, filled = false, degrees = 0 }: { color: string; filled?: boolean; degrees?: number },
): void {
  context.save();
  context.translate(...point);
  context.rotate(degrees * DEGREE);
  context.lineJoin = context.lineCap = 'round';
  context.strokeStyle = colors.halo;
  context.lineWidth = 3.5;
  context.stroke(glyph);
  context.strokeStyle = context.fillStyle = color;
  context.lineWidth = filled ? 0.5 : 1.5;
  context.stroke(glyph);
  if (filled) context.fill(glyph);
  context.restore();
}

export function drawDot({ context, colors }: Sheet, [x, y]: Point, color: string, radius = 3.5): void {
  context.beginPath();
  context.arc(x, y, radius, 0, 2 * Math.PI);
  context.strokeStyle = colors.halo;
  context.lineWidth = 3;
  context.stroke();
  context.fillStyle = color;
  context.fill();
}

/** Four ticks around a point, which stays visible between them. */
export function drawCrosshair(sheet: Sheet, [x, y]: Point, color: string, radius = 8): void {
  const tick = (dx: number, dy: number): Point[] => [
    [x + dx * 3, y + dy * 3],
    [x + dx * radius, y + dy * radius],
  ];
  drawLines(sheet, [tick(1, 0), tick(-1, 0), tick(0, 1), tick(0, -1)], { color });
}

export interface LabelStyle {
  color?: string;
  align?: CanvasTextAlign;
  size?: number;
}

/** One line of text with a halo, centred vertically on the point. */
export function drawLabel(
  { context, colors }: Sheet,
  text: string,
  [x, y]: Point,
  style: LabelStyle = {},
): void {
  context.font = `500 ${style.size ?? 11}px ${colors.fontFamily}`;
  context.textAlign = style.align ?? 'left';
  context.textBaseline = 'middle';
  context.lineJoin = 'round';
  context.lineWidth = 3;
  context.strokeStyle = colors.halo;
  context.strokeText(text, x, y);
  context.fillStyle = style.color ?? colors.text;
  context.fillText(text, x, y);
}

/** Text from a file, cut to fit beside a symbol. */
function shortLabel(text: string): string {
  return text.length > LONGEST_LABEL ? `${text.slice(0, LONGEST_LABEL - 1)}…` : text;
}

/** The name of a thing, to the right of the point. It is left out where another has been written. */
export function drawName(sheet: Sheet, name: string, [left, y]: Point, color?: string): void {
  const text = shortLabel(name);
  const right = left + text.length * LETTER.width;
  const isTaken = sheet.names.some(
    (other) => other.left < right && left < other.right && Math.abs(other.y - y) < LETTER.height,
  );
  if (isTaken) return;
  sheet.names.push({ left, right, y });
  drawLabel(sheet, text, [left, y], { color });
}

/** Sizes a canvas for the screen's pixel density and wipes it. */
export function clearSheet(
  canvas: HTMLCanvasElement,
  width: number,
  height: number,
  colors: MapColors,
): Sheet {
  const [columns, rows] = [width, height].map((length) => Math.round(length * devicePixelRatio) || 1);
  if (canvas.width !== columns || canvas.height !== rows)
    Object.assign(canvas, { width: columns, height: rows });
  const context = canvas.getContext('2d')!;
  // Chromium prints a rectangle that was merely cleared as white.
  context.reset();
  context.scale(devicePixelRatio, devicePixelRatio);
  return { context, width, height, colors, names: [] };
}
