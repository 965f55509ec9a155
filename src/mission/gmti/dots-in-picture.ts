import type { PicturePoint } from '../../geo/camera';
import type { Geometry } from '../geometry/geometry';
import { outlineOf } from '../geometry/outline';
import { isInPicture, projectionOf } from '../geometry/projection';
import { type Dot, type Dots, reportPosition } from './dots';
import type { DwellRange } from './dwell-index';
import { DEGREES_PER_LAT_STEP, DEGREES_PER_LON_STEP } from './schema';

export interface PictureDot extends Dot {
  at: PicturePoint;
  utc: number;
}

export interface PictureBudget {
  /** The most dots to give, and the most reports to look through for them. */
  dots: number;
  reports: number;
}

/** Projecting a report costs about as much as ruling out this many by the footprint's bounds. */
const PROJECTION_COST = 50;
/** The footprint's edges bow a little outside the box around its corners. */
const BOUNDS_MARGIN = 1.1;

function boundsOf(values: number[], degreesPerStep: number) {
  const [least, most] = [Math.min(...values), Math.max(...values)];
  return {
    middle: (least + most) / 2 / degreesPerStep,
    reach: (BOUNDS_MARGIN * (most - least)) / 2 / degreesPerStep,
  };
}

/**
 * The dots of a range that lie in a frame, from the newest back to `lookBack` microseconds before it.
 * `isPartial` says that the budget ran out.
 */
export function dotsInPicture(
  dots: Dots,
  { first, end }: DwellRange,
  geometry: Geometry,
  budget: PictureBudget,
  lookBack = Infinity,
): { found: PictureDot[]; isPartial: boolean } {
  const found: PictureDot[] = [];
  const projection = end > first && projectionOf(geometry);
  const ring = projection && outlineOf(geometry)?.ring;
  if (!projection || !ring) return { found, isPartial: false };
  const east = boundsOf(
    ring.map(([lon]) => lon),
    DEGREES_PER_LON_STEP,
  );
  const north = boundsOf(
    ring.map(([, lat]) => lat),
    DEGREES_PER_LAT_STEP,
  );

  let work = 0;
  let place = end - 1;
  for (; place >= first && work < budget.reports && found.length < budget.dots; place--) {
    const dwell = dots.dwells.at(place);
    const { lon, lat } = dwell.file.reports.columns;
    const utc = dots.dwells.utc[place]!;
    if (found[0] && found[0].utc - utc > lookBack) return { found, isPartial: false };
    work += 1 + dwell.file.dwells.columns.reportCount[dwell.row]!;
    dots.forEachOf(dwell, (report) => {
      // A difference of longitudes in 32 bits goes the short way, also across 180°.
      if (
        Math.abs(lat[report]! - north.middle) > north.reach ||
        Math.abs((lon[report]! - east.middle) | 0) > east.reach
      )
        return;
      if (found.length >= budget.dots) return;
      work += PROJECTION_COST;
      const at = projection.toPicture(reportPosition(dwell.file, report));
      if (at && isInPicture(at)) found.push({ ...dwell, report, at, utc });
    });
  }
  return { found, isPartial: place >= first || found.length >= budget.dots };
}
