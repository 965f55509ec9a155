import { aimAt } from '../../geo/aim';
import type { Pose } from '../../geo/camera';
import type { LonLat, Position } from '../../geo/position';
import {
  FIELD,
  FIELDS_PER_ROW,
  FLAG,
  LAT_STEP,
  LON_STEP,
  NO_POINT,
  POINT,
  pointIndex,
  type GeometryBlock,
} from './block-layout';
import { GROUND_BASES, type Corners, type Geometry } from './geometry';
import { isClipped } from './range-limit';

export type { GeometryBlock };

const POSE_ITEMS = [
  [FIELD.sensorHeight, 'sensor altitude (tag 15, 75 or 104)'],
  [FIELD.heading, 'platform heading (tag 5)'],
  [FIELD.pitch, 'platform pitch (tag 6 or 90)'],
  [FIELD.roll, 'platform roll (tag 7 or 91)'],
  [FIELD.azimuth, 'sensor azimuth (tag 18)'],
  [FIELD.elevation, 'sensor elevation (tag 19)'],
  [FIELD.horizontalFov, 'horizontal field of view (tag 16)'],
  [FIELD.verticalFov, 'vertical field of view (tag 17)'],
] as const;

export function createGeometryBlock(capacity: number): GeometryBlock {
  return {
    points: new Int32Array(pointIndex(capacity, 0)).fill(NO_POINT),
    fields: new Float32Array(capacity * FIELDS_PER_ROW).fill(NaN),
    flags: new Uint8Array(capacity),
  };
}

/** A copy of the first `count` rows. */
export function sliceGeometryBlock({ points, fields, flags }: GeometryBlock, count: number): GeometryBlock {
  return {
    points: points.slice(0, pointIndex(count, 0)),
    fields: fields.slice(0, count * FIELDS_PER_ROW),
    flags: flags.slice(0, count),
  };
}

function readPoint({ points }: GeometryBlock, row: number, point: number): LonLat | null {
  const at = pointIndex(row, point);
  return points[at] === NO_POINT ? null : [points[at]! * LON_STEP, points[at + 1]! * LAT_STEP];
}

export function readField({ fields }: GeometryBlock, row: number, field: number): number {
  return fields[row * FIELDS_PER_ROW + field]!;
}

export function readSensor(block: GeometryBlock, row: number): LonLat | null {
  return readPoint(block, row, POINT.sensor);
}

export function readCenter(block: GeometryBlock, row: number): LonLat | null {
  return readPoint(block, row, POINT.center);
}

export function readSentPose(block: GeometryBlock, row: number): Pose | null {
  const field = (index: number) => readField(block, row, index);
  const sensor = readSensor(block, row);
  if (!sensor || POSE_ITEMS.some((item) => Number.isNaN(field(item[0])))) return null;
  return {
    position: [sensor[0], sensor[1], field(FIELD.sensorHeight)],
    platform: [field(FIELD.heading), field(FIELD.pitch), field(FIELD.roll)],
    gimbal: [field(FIELD.azimuth), field(FIELD.elevation), field(FIELD.sensorRoll)],
    fieldOfView: [field(FIELD.horizontalFov), field(FIELD.verticalFov)],
  };
}

/** The pose that the footprint is computed from. */
export function readPose(block: GeometryBlock, row: number): Pose | null {
  const sent = readSentPose(block, row);
  const center = block.flags[row]! & FLAG.aimedAtCenter ? readCenter(block, row) : null;
  return sent && center ? aimAt(sent, [...center, readField(block, row, FIELD.groundHeight)]) : sent;
}

export function readCorners(block: GeometryBlock, row: number): Corners {
  return [0, 1, 2, 3].map((corner) => readPoint(block, row, POINT.firstCorner + corner));
}

function readSensorWithHeight(block: GeometryBlock, row: number): Position | null {
  const sensor = readSensor(block, row);
  const height = readField(block, row, FIELD.sensorHeight);
  return sensor && !Number.isNaN(height) ? [sensor[0], sensor[1], height] : sensor;
}

function missingPoseItems(block: GeometryBlock, row: number): string[] {
  const missing = POSE_ITEMS.filter(([index]) => Number.isNaN(readField(block, row, index)));
  const names = missing.map(([, name]) => name);
  return readSensor(block, row) ? names : ['sensor position (tags 13 and 14)', ...names];
}

export function readGround(block: GeometryBlock, row: number): Geometry['ground'] {
  const basis = GROUND_BASES[block.flags[row]! & FLAG.groundBasis]!;
  return { height: readField(block, row, FIELD.groundHeight), basis };
}

export function readGeometry(block: GeometryBlock, row: number): Geometry {
  const flags = block.flags[row]!;
  const heading = readField(block, row, FIELD.heading);
  const source = flags & FLAG.cornersReported ? 'reported' : 'computed';
  const corners = readCorners(block, row);
  const camera = readPose(block, row);
  const ground = readGround(block, row);
  return {
    source,
    sensor: readSensorWithHeight(block, row),
    heading: Number.isNaN(heading) ? null : heading,
    center: readCenter(block, row),
    centerSource: flags & FLAG.centerReported ? 'reported' : 'computed',
    corners,
    camera,
    aimedAtCenter: (flags & FLAG.aimedAtCenter) !== 0,
    ground,
    clipped: isClipped({ source, corners, camera, ground }),
    offEarth: (flags & FLAG.offEarth) !== 0,
    sensorSwitched: (flags & FLAG.sensorSwitched) !== 0,
    missing: camera || corners.filter(Boolean).length >= 3 ? [] : missingPoseItems(block, row),
  };
}
