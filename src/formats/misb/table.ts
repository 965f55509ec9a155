import { fromHex } from '../bytes';
import type { Codec, ItemDefinition, Table } from './item';

/** What a row says beside its tag, name and codec. */
export type Traits = Omit<ItemDefinition, 'tag' | 'name' | 'codec'>;
export type Row = [tag: number, name: string, codec: Codec, traits?: Traits];

export function defineTable(rows: readonly Row[]): Table {
  return new Map(rows.map(([tag, name, codec, traits]) => [tag, { tag, name, codec, ...traits }]));
}

export function hasLegalLength({ lengths }: Codec, length: number): boolean {
  return lengths ? length >= lengths[0] && length <= lengths[1] : length > 0;
}

/** A 16-byte key, given without the four bytes that all of them start with. */
export function universalKey(hex: string): Uint8Array<ArrayBuffer> {
  return fromHex(`060E2B34${hex}`);
}

export const LATITUDE: Traits = { unit: '°', quantity: 'latitude' };
export const LONGITUDE: Traits = { unit: '°', quantity: 'longitude' };
export const HEIGHT: Traits = { unit: 'm', quantity: 'height' };
export const DISTANCE: Traits = { unit: 'm', quantity: 'distance' };
export const SPEED: Traits = { unit: 'm/s', quantity: 'speed' };
export const BEARING: Traits = { unit: '°', quantity: 'bearing' };
export const TIME: Traits = { unit: 'µs', quantity: 'time' };
export const DEGREES: Traits = { unit: '°' };
export const METRES: Traits = { unit: 'm' };
export const PERCENT: Traits = { unit: '%' };
export const PIXELS: Traits = { unit: 'px' };
export const CELSIUS: Traits = { unit: '°C' };
export const HERTZ: Traits = { unit: 'Hz' };
export const REQUIRED: Traits = { required: true };
export const REPEATS: Traits = { repeats: true };
