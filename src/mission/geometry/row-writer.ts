import { wrap180 } from '../../geo/angles';
import { FIELDS_PER_ROW, LAT_STEP, LON_STEP, NO_POINT, pointIndex, type GeometryBlock } from './block-layout';
import { createGeometryBlock } from './block';

/** A cursor on one row of a block. It is moved rather than made, so that a packet allocates nothing. */
export class RowWriter {
  block = createGeometryBlock(0);
  row = 0;

  begin(block: GeometryBlock, row: number): void {
    this.block = block;
    this.row = row;
    block.flags[row] = 0;
  }

  /** Stores a point, or none if it is not a place. Senders with no fix give exactly 0°, 0°. */
  setPoint(point: number, lon: number, lat: number): boolean {
    const isPlace = Math.abs(lat) <= 90 && Math.abs(lon) <= 360 && (lon !== 0 || lat !== 0);
    const at = pointIndex(this.row, point);
    this.block.points[at] = isPlace ? Math.floor(wrap180(lon) / LON_STEP + 0.5) : NO_POINT;
    this.block.points[at + 1] = isPlace ? Math.floor(lat / LAT_STEP + 0.5) : NO_POINT;
    return isPlace;
  }

  clearPoint(point: number): void {
    this.setPoint(point, NaN, NaN);
  }

  hasPoint(point: number): boolean {
    return this.block.points[pointIndex(this.row, point)] !== NO_POINT;
  }

  arePointsEqual(first: number, second: number): boolean {
    const { points } = this.block;
    const a = pointIndex(this.row, first);
    const b = pointIndex(this.row, second);
    return points[a] === points[b] && points[a + 1] === points[b + 1];
  }

  lon(point: number): number {
    return this.block.points[pointIndex(this.row, point)]! * LON_STEP;
  }

  lat(point: number): number {
    return this.block.points[pointIndex(this.row, point) + 1]! * LAT_STEP;
  }

  setField(field: number, value: number): void {
    this.block.fields[this.row * FIELDS_PER_ROW + field] = value;
  }

  field(field: number): number {
    return this.block.fields[this.row * FIELDS_PER_ROW + field]!;
  }

  setFlag(flag: number): void {
    this.block.flags[this.row]! |= flag;
  }
}
