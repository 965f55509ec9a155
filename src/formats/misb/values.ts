import type { Item, Value } from './item';

export type Fields = { [key: string]: Value | undefined };

export function isRecord(value: Value | undefined): value is { [key: string]: Value } {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** The fields of a pack or the items of a set; none for any other value. */
export function fieldsOf(value: Value | undefined): Fields {
  return isRecord(value) ? value : {};
}

/** The elements of a list, or the occurrences of an item that may repeat. */
export function listOf(value: Value | undefined): Value[] {
  if (value === undefined || value === null) return [];
  return Array.isArray(value) ? value : [value];
}

export function numberOf(value: Value | undefined): number | null {
  return typeof value === 'number' ? value : null;
}

export function textOf(value: Value | undefined): string | null {
  return typeof value === 'string' && value.trim() !== '' ? value.trim() : null;
}

export function expectNumber(value: Value | undefined, min = -Infinity, max = Infinity): number {
  if (typeof value === 'number' && value >= min && value <= max) return value;
  throw new RangeError(`Expected a number from ${min} to ${max}, not ${JSON.stringify(value)}.`);
}

export function expectText(value: Value | undefined): string {
  if (typeof value === 'string') return value;
  throw new TypeError(`Expected text, not ${JSON.stringify(value)}.`);
}

/** Keyed by tag. An item that may repeat, and does, gives an array; of any other the last copy counts. */
export function itemsToJson(items: readonly Item[]): { [key: string]: Value } {
  const json: { [key: string]: Value } = {};
  let occurrences: Map<number, Value[]> | undefined;
  for (const { tag, key, definition, value } of items) {
    json[key ?? tag] = value;
    if (!definition?.repeats) continue;
    const values = (occurrences ??= new Map<number, Value[]>()).get(tag) ?? [];
    occurrences.set(tag, values);
    if (values.push(value) > 1) json[tag] = values;
  }
  return json;
}
