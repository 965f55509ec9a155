import type { PacketSummary } from '../../formats/misb/summary';
import type { ReportProblem } from '../../formats/problem';
import { wrap360 } from '../../geo/angles';
import { Camera, PICTURE_CORNERS } from '../../geo/camera';
import type { Geoid } from '../../geo/geoid';
import type { Vector } from '../../geo/vector';
import { rangeToHeight, rayToHeight } from '../../geo/wgs84';
import { readCenter, readGeometry, readGround, readPose, readSentPose } from './block';
import { FIELD, FLAG, POINT, type GeometryBlock } from './block-layout';
import { writeGroundHeight } from './ground-height';
import { HeldNumbers } from './held-numbers';
import { checkAgainstPose, missesCenter } from './pose-check';
import { cornerAge, pairAge, writeReportedCorners } from './reported-corners';
import { RowWriter } from './row-writer';
import { TAG } from './tags';

/** Reported geometry is compared with the pose this often, which keeps the cost off most packets. */
const SECONDS_BETWEEN_CHECKS = 2;

function usableFieldOfView(degrees: number): number {
  return degrees > 0 && degrees < 180 ? degrees : NaN;
}

/** Turns one channel's packets, in time order, into rows of geometry. */
export class GeometrySolver {
  private readonly held = new HeldNumbers();
  private readonly row = new RowWriter();
  private sensorNameHash = 0;
  private nextCheck = -Infinity;

  constructor(
    private readonly geoid: Geoid,
    private readonly report: ReportProblem,
  ) {}

  solve(summary: PacketSummary, packet: Uint8Array, time: number, block: GeometryBlock, index: number): void {
    const { held, row } = this;
    held.update(summary, time);
    row.begin(block, index);
    this.noteSensorSwitch(summary, packet);
    this.writePose();

    const hasCenter = row.setPoint(
      POINT.center,
      held.value(TAG.centerLongitude),
      held.value(TAG.centerLatitude),
    );
    const hasCorners = writeReportedCorners(row, held);
    row.setFlag(writeGroundHeight(row, held, this.geoid));
    if (hasCorners) row.setFlag(FLAG.cornersReported);
    if (!hasCenter || !hasCorners || this.hasHeldPoints()) this.completeFromPose(hasCenter, hasCorners);
    if (hasCenter && row.hasPoint(POINT.center)) row.setFlag(FLAG.centerReported);
    if (time >= this.nextCheck && (hasCenter || hasCorners)) this.check(time);
  }

  private noteSensorSwitch({ offsets, lengths }: PacketSummary, packet: Uint8Array): void {
    if (this.held.age(TAG.imageSourceSensor) > 0) return;
    const start = offsets[TAG.imageSourceSensor]!;
    const end = start + lengths[TAG.imageSourceSensor]!;
    let hash = 1;
    for (let i = start; i < end; i++) hash = (Math.imul(hash, 31) + packet[i]!) & 0x3fffffff;
    if (hash !== this.sensorNameHash && this.sensorNameHash !== 0) this.row.setFlag(FLAG.sensorSwitched);
    this.sensorNameHash = hash;
  }

  private writePose(): void {
    const { held, row } = this;
    row.setPoint(POINT.sensor, held.value(TAG.sensorLongitude), held.value(TAG.sensorLatitude));
    row.setField(FIELD.sensorHeight, this.sensorHeight());
    row.setField(FIELD.heading, wrap360(held.value(TAG.heading)));
    row.setField(FIELD.pitch, held.value(held.choose(TAG.fullPitch, TAG.pitch)));
    row.setField(FIELD.roll, held.value(held.choose(TAG.fullRoll, TAG.roll)));
    row.setField(FIELD.azimuth, held.value(TAG.sensorAzimuth));
    row.setField(FIELD.elevation, held.value(TAG.sensorElevation));
    // Only sensors that can roll send it.
    row.setField(FIELD.sensorRoll, held.value(TAG.sensorRoll) || 0);
    row.setField(FIELD.horizontalFov, usableFieldOfView(held.value(TAG.horizontalFov)));
    row.setField(FIELD.verticalFov, usableFieldOfView(held.value(TAG.verticalFov)));
  }

  private sensorHeight(): number {
    const { held, row } = this;
    const ellipsoidTag = held.choose(TAG.sensorEllipsoidHeightExtended, TAG.sensorEllipsoidHeight);
    const tag = held.choose(ellipsoidTag, TAG.sensorAltitude);
    if (tag !== TAG.sensorAltitude || !row.hasPoint(POINT.sensor)) return held.value(tag);
    return held.value(tag) + this.geoid.separation(row.lon(POINT.sensor), row.lat(POINT.sensor));
  }

  private hasHeldPoints(): boolean {
    for (let corner = 0; corner < 4; corner++) if (cornerAge(this.held, corner) > 0) return true;
    return pairAge(this.held, TAG.centerLatitude) > 0;
  }

  /** Computes the points that were not reported, and drops held ones that have since risen into the sky. */
  private completeFromPose(hasCenter: boolean, hasCorners: boolean): void {
    const { held, row } = this;
    const isCenterOffEarth = held.isSpecial(TAG.centerLatitude) || held.isSpecial(TAG.centerLongitude);
    const isCornerOffEarth = held.isSpecial(TAG.firstCorner) || held.isSpecial(TAG.firstCornerOffset);
    if (isCenterOffEarth && isCornerOffEarth && !hasCorners) return row.setFlag(FLAG.offEarth);
    const pose = readSentPose(row.block, row.row);
    if (!pose) return;

    let camera = new Camera(pose);
    const sight = camera.ray(0.5, 0.5);
    if (!hasCenter && !isCenterOffEarth) this.writeRay(POINT.center, camera, sight);
    else if (pairAge(held, TAG.centerLatitude) > 0) this.dropIfSky(POINT.center, camera, sight);
    else if (hasCenter && !hasCorners) camera = this.keepOnCenter(camera);

    for (let corner = 0; corner < 4; corner++) {
      const point = POINT.firstCorner + corner;
      const ray = camera.ray(...PICTURE_CORNERS[corner]!);
      if (!hasCorners) this.writeRay(point, camera, ray);
      else if (cornerAge(held, corner) > 0) this.dropIfSky(point, camera, ray);
    }
  }

  /** Where the two conflict, real senders have the centre right and the angles wrong. */
  private keepOnCenter(camera: Camera): Camera {
    const { block, row } = this.row;
    if (!missesCenter(camera, readGround(block, row), readCenter(block, row)!)) return camera;
    this.row.setFlag(FLAG.aimedAtCenter);
    return new Camera(readPose(block, row)!);
  }

  private writeRay(point: number, camera: Camera, ray: Vector): void {
    const met = rayToHeight(camera.origin, ray, this.row.field(FIELD.groundHeight));
    if (met) this.row.setPoint(point, met[0], met[1]);
  }

  /** A sender leaves out a point above the horizon (ST 0601 section 7.3), so its last value must not hold. */
  private dropIfSky(point: number, camera: Camera, ray: Vector): void {
    const range = rangeToHeight(camera.origin, ray, this.row.field(FIELD.groundHeight));
    if (Number.isNaN(range)) this.row.clearPoint(point);
  }

  private check(time: number): void {
    this.nextCheck = time + SECONDS_BETWEEN_CHECKS;
    const { block, row } = this.row;
    const problem = checkAgainstPose({ ...readGeometry(block, row), camera: readSentPose(block, row) });
    if (problem) this.report(problem);
  }
}
