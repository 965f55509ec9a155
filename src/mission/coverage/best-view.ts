import type { PicturePoint } from '../../geo/camera';
import type { LonLat } from '../../geo/position';
import type { Terrain } from '../../geo/terrain';
import { pointBetween } from '../../geo/wgs84';
import type { Channel } from '../channel';
import { isMasked, onTerrain } from '../geometry/on-terrain';
import { groundResolution, isInPicture, projectionOf } from '../geometry/projection';
import type { Pass } from './passes';

export interface View {
  time: number;
  /** Where the place, or the middle of the area, is in the picture; null if it is just outside. */
  at: PicturePoint | null;
  /** Metres a pixel there. */
  resolution: number;
  /** Terrain stands in the way. */
  isMasked: boolean;
}

const MOMENTS_COMPARED = 12;

export function middleOf(points: readonly LonLat[]): LonLat {
  return points.reduce((mean, point, i) => pointBetween(mean, point, 1 / (i + 1)));
}

/** Lower is better: sharp, unobstructed and away from the edges. */
function cost({ at, resolution, isMasked }: View): number {
  const offCenter = at ? Math.hypot(at[0] - 0.5, at[1] - 0.5) : 4;
  return resolution * (1 + offCenter) * (isMasked ? 1000 : 1);
}

/** The moment of a pass that shows the place best. Null if the pass has been trimmed from a live feed. */
export function bestView(
  channel: Channel,
  pass: Pick<Pass, 'start' | 'end'>,
  place: LonLat,
  pixels: { width: number; height: number },
  terrain: Terrain | null = null,
): View | null {
  const views: View[] = [];
  for (let i = 0; i <= MOMENTS_COMPARED; i++) {
    const row = channel.rowAt(pass.start + ((pass.end - pass.start) * i) / MOMENTS_COMPARED);
    const level = row >= 0 ? channel.geometry(row) : null;
    if (!level) continue;
    const geometry = onTerrain(level, terrain);
    const projection = projectionOf(geometry);
    const point = projection?.toPicture(place);
    const at = point && isInPicture(point) ? point : null;
    const resolution = projection && groundResolution(projection, at ?? [0.5, 0.75], pixels);
    if (resolution)
      views.push({ time: channel.time(row), at, resolution, isMasked: isMasked(geometry, place) });
  }
  return views.sort((a, b) => cost(a) - cost(b))[0] ?? null;
}
