import { messageOf } from '../problem';
import type { Form, Value } from './forms';

/** Values by field number, such as `D32.7`. A field that was not sent is absent. */
export type Fields = Record<string, Value>;

export type Labels = Readonly<Record<number, string>>;

/** One row of a table of the standard. */
export interface Field {
  id: string;
  name: string;
  form: Form;
  /** As in the standard, except that every speed is in m/s and every level in dB. */
  unit?: string;
  /** What each value of an enumeration means. Some depend on the packet header. */
  labels?: (header: Fields) => Labels;
  /** What each bit means, by its number from the least significant. */
  flags?: (header: Fields) => Labels;
}

/** The fields that are present in a segment or a record, and where each lies. */
export class Layout {
  readonly size: number = 0;
  private readonly places = new Map<string, { form: Form; offset: number }>();

  constructor(fields: readonly Field[]) {
    for (const { id, form } of fields) {
      this.places.set(id, { form, offset: this.size });
      this.size += form.size;
    }
  }

  has(id: string): boolean {
    return this.places.has(id);
  }

  /** One field, without building an object. NaN if it is absent. */
  number(view: DataView, at: number, id: string): number {
    const place = this.places.get(id);
    const value = place?.form.read(view, at + place.offset);
    return typeof value === 'number' ? value : NaN;
  }

  read(view: DataView, at: number): Fields {
    const values: Fields = {};
    for (const [id, { form, offset }] of this.places) values[id] = form.read(view, at + offset);
    return values;
  }

  /** A missing value is written as No Statement, blank or zero. */
  write(view: DataView, at: number, values: Fields): void {
    for (const [id, { form, offset }] of this.places) {
      try {
        form.write(view, at + offset, values[id] ?? null);
      } catch (error) {
        throw new RangeError(`${id} cannot hold ${values[id]}. ${messageOf(error)}`, { cause: error });
      }
    }
  }
}
