import type { Point } from '../view/chart';
import { distanceToSegment, fractionAlong } from '../../drawing/segments';
import type { TrackInView } from './track';
import type { Vertex } from './track-index';

type Segment = [from: Vertex, to: Vertex];

const REACH_PIXELS = 7;
/** Passes this close to each other cannot be told apart by pointing. */
const TIE_PIXELS = 1.5;
const PIECES_PER_STEP = 32;

/** Narrows a simplified segment down to two neighbouring rows. */
function refine(track: TrackInView, target: Point, [from, to]: Segment): Segment {
  if (to[2] - from[2] <= 1) return [from, to];
  const stride = Math.ceil((to[2] - from[2]) / PIECES_PER_STEP);
  const vertices = [from];
  for (let row = from[2] + stride; row < to[2]; row += stride) {
    const vertex = track.vertex(row);
    if (vertex) vertices.push(vertex);
  }
  if (vertices.length === 1) return [from, to];
  const pieces = vertices.map((vertex, i): Segment => [vertex, vertices[i + 1] ?? to]);
  const distance = (piece: Segment) => distanceToSegment(target, ...piece);
  return refine(
    track,
    target,
    pieces.reduce((best, piece) => (distance(piece) < distance(best) ? piece : best)),
  );
}

/** The moment at which the platform was under a pixel. Of several passes, it is the one closest to `now`. */
export function pickTrack(
  track: TrackInView,
  pixel: Point,
  now: number,
): { time: number; point: Point } | null {
  const { channel, view } = track;
  const target = track.toPlane(pixel);
  const near: { segment: Segment; pixels: number }[] = [];
  for (const line of track.whole) {
    for (let i = 1; i < line.length; i++) {
      const pixels = distanceToSegment(target, line[i - 1]!, line[i]!) * view.scale;
      if (pixels <= REACH_PIXELS && channel.has(line[i - 1]![2]))
        near.push({ segment: [line[i - 1]!, line[i]!], pixels });
    }
  }
  if (near.length === 0) return null;
  near.sort((a, b) => a.pixels - b.pixels);
  const secondsAway = ([from, to]: Segment) =>
    Math.max(channel.time(from[2]) - now, now - channel.time(to[2]), 0);
  const { segment } = near
    .filter(({ pixels }) => pixels <= near[0]!.pixels + TIE_PIXELS)
    .reduce((best, other) => (secondsAway(other.segment) < secondsAway(best.segment) ? other : best));

  const [from, to] = refine(track, target, segment);
  const fraction = fractionAlong(target, from, to);
  const between = (a: number, b: number) => a + (b - a) * fraction;
  const point = track.toScreen([[[between(from[0], to[0]), between(from[1], to[1]), from[2]]]])[0]![0]!;
  return { time: between(channel.time(from[2]), channel.time(to[2])), point };
}
