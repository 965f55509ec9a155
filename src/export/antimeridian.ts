// RFC 7946 sections 3.1.6 and 3.1.9: no shape crosses 180°, and a ring runs anticlockwise. KML asks the same.
import { unwrapNear, wrap180 } from '../geo/angles';
import type { Position } from '../geo/position';

const withLongitude = ([, ...rest]: Position, lon: number): Position => [lon, ...rest];
/** Which copy of the world a continuous longitude lies in. */
const sheetOf = (lon: number) => Math.floor((lon + 180) / 360);
const ontoMap = (positions: Position[], sheet: number) =>
  positions.map((position) => withLongitude(position, position[0] - 360 * sheet));

export const wrapPosition = (position: Position) =>
  Math.abs(position[0]) > 180 ? withLongitude(position, wrap180(position[0])) : position;

/** Makes longitudes continuous. A ring around a pole has an edge along it, which may be a whole turn long. */
function unwrap(positions: Position[]): Position[] {
  let previous = positions[0]!;
  let lon = wrapPosition(previous)[0];
  return positions.map((position) => {
    const alongPole = Math.abs(position[1]) === 90 && position[1] === previous[1];
    lon = alongPole ? lon + position[0] - previous[0] : unwrapNear(position[0], lon);
    previous = position;
    return withLongitude(position, lon);
  });
}

function crossing([lonA, latA, heightA]: Position, [lonB, latB, heightB]: Position, lon: number): Position {
  const between = (a: number, b: number) => a + ((b - a) * (lon - lonA)) / (lonB - lonA);
  const lat = between(latA, latB);
  return heightA === undefined || heightB === undefined ? [lon, lat] : [lon, lat, between(heightA, heightB)];
}

export function cutLine(positions: Position[]): Position[][] {
  if (positions.length < 2) return [];
  const [first, ...rest] = unwrap(positions);
  const pieces = [{ sheet: sheetOf(first![0]), points: [first!] }];
  for (const point of rest) {
    const { sheet, points } = pieces.at(-1)!;
    const next = sheetOf(point[0]);
    if (next === sheet) {
      points.push(point);
    } else {
      const edge = crossing(points.at(-1)!, point, 180 * (sheet + next));
      points.push(edge);
      pieces.push({ sheet: next, points: [edge, point] });
    }
  }
  return pieces.map(({ points, sheet }) => ontoMap(points, sheet));
}

/** The part of an open ring that lies east (`side` 1) or west (-1) of a meridian. */
function clipRing(ring: Position[], lon: number, side: 1 | -1): Position[] {
  const depth = (position: Position) => (position[0] - lon) * side;
  return ring.flatMap((point, index) => {
    const next = ring[(index + 1) % ring.length]!;
    const kept = depth(point) >= 0 ? [point] : [];
    return depth(point) * depth(next) < 0 ? [...kept, crossing(point, next, lon)] : kept;
  });
}

function closeAnticlockwise(ring: Position[]): Position[] {
  const closed = [...ring, ring[0]!];
  const clockwise = ring.reduce(
    (sum, [lon, lat], i) => sum + (closed[i + 1]![0] - lon) * (closed[i + 1]![1] + lat),
    0,
  );
  return clockwise > 0 ? closed.reverse() : closed;
}

/** Closed rings, one for each side of 180° that the area reaches. */
export function cutArea(positions: Position[]): Position[][] {
  if (positions.length < 3) return [];
  const ring = unwrap(positions);
  if (ring[0]![0] === ring.at(-1)![0] && ring[0]![1] === ring.at(-1)![1]) ring.pop();
  const sheets = [...new Set(ring.map(([lon]) => sheetOf(lon)))];
  const partIn = (sheet: number) =>
    sheets.length === 1 ? ring : clipRing(clipRing(ring, 360 * sheet - 180, 1), 360 * sheet + 180, -1);
  return sheets
    .map((sheet) => ontoMap(partIn(sheet), sheet))
    .filter((part) => part.length >= 3)
    .map(closeAnticlockwise);
}
