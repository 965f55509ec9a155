import { DEGREE } from '../../geo/angles';
import type { Geoid } from '../../geo/geoid';
import { groundDistance, MEAN_RADIUS } from '../../geo/wgs84';
import { readCenter, readSensor } from './block';
import { FIELD, POINT } from './block-layout';
import { GROUND_BASES } from './geometry';
import type { HeldNumbers } from './held-numbers';
import type { RowWriter } from './row-writer';
import { TAG } from './tags';

const ELLIPSOID_HEIGHT = GROUND_BASES.indexOf('ellipsoid-height');
const SEA_LEVEL_HEIGHT = GROUND_BASES.indexOf('sea-level-height');
const SLANT_RANGE = GROUND_BASES.indexOf('slant-range');
const DEFAULT = GROUND_BASES.indexOf('default');

/** Below the Dead Sea's shore. A slant range that ends deeper is not a range to the ground. */
const LOWEST_GROUND = -500;

/** The height at the far end of the slant range, along the line of sight. */
function heightAtSlantRange(row: RowWriter, range: number): number {
  const pitch = row.field(FIELD.pitch) * DEGREE;
  const roll = row.field(FIELD.roll) * DEGREE;
  const azimuth = row.field(FIELD.azimuth) * DEGREE;
  const elevation = row.field(FIELD.elevation) * DEGREE;
  const ahead = Math.cos(elevation) * Math.cos(azimuth);
  const right = Math.cos(elevation) * Math.sin(azimuth);
  const descent =
    Math.cos(pitch) * (right * Math.sin(roll) - Math.sin(elevation) * Math.cos(roll)) -
    Math.sin(pitch) * ahead;
  const radius = MEAN_RADIUS + row.field(FIELD.sensorHeight);
  return Math.sqrt(radius * radius + range * range - 2 * radius * range * descent) - MEAN_RADIUS;
}

/** The same without the angles: what the range has left once it has crossed the ground to the centre. */
function heightAtCenter(row: RowWriter, range: number): number {
  const sensor = readSensor(row.block, row.row);
  const center = readCenter(row.block, row.row);
  if (!sensor || !center) return NaN;
  const arc = groundDistance(sensor, center) / MEAN_RADIUS;
  const radius = MEAN_RADIUS + row.field(FIELD.sensorHeight);
  return radius * Math.cos(arc) - Math.sqrt(range ** 2 - (radius * Math.sin(arc)) ** 2) - MEAN_RADIUS;
}

/** The geoid under the frame centre, or failing that under the sensor or a corner. */
function seaLevel(row: RowWriter, geoid: Geoid): number {
  let point: number = POINT.center;
  if (!row.hasPoint(point)) point = row.hasPoint(POINT.sensor) ? POINT.sensor : POINT.firstCorner + 2;
  return row.hasPoint(point) ? geoid.separation(row.lon(point), row.lat(point)) : NaN;
}

/** Stores the ground height, and gives its basis. A height at or above the sensor is passed over. */
export function writeGroundHeight(row: RowWriter, held: HeldNumbers, geoid: Geoid): number {
  const sensorHeight = row.field(FIELD.sensorHeight);
  const tag = held.choose(TAG.centerEllipsoidHeight, TAG.centerElevation);
  const isSeaLevel = tag === TAG.centerElevation;
  let height = held.value(tag) + (isSeaLevel ? seaLevel(row, geoid) : 0);
  let basis = isSeaLevel ? SEA_LEVEL_HEIGHT : ELLIPSOID_HEIGHT;

  if (Number.isNaN(height) || height >= sensorHeight) {
    const range = held.value(TAG.slantRange);
    height = range > 0 ? heightAtSlantRange(row, range) || heightAtCenter(row, range) : NaN;
    basis = SLANT_RANGE;
    if (!(height > LOWEST_GROUND && height < sensorHeight)) {
      height = seaLevel(row, geoid);
      basis = DEFAULT;
    }
  }
  row.setField(FIELD.groundHeight, height);
  return basis;
}
