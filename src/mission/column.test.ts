import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { packColumn, valueAt } from './column';

describe('a column', () => {
  it('keeps only the start and step of an even series', () => {
    expect(packColumn(Float64Array.of(9000, 12000, 15000))).toEqual({ first: 9000, step: 3000 });
    expect(packColumn(Float64Array.of(NaN, NaN))).toEqual({ first: NaN, step: 0 });
  });

  it('gives back every value exactly', () => {
    const value = fc.oneof(fc.constantFrom(0, 1, 2, NaN), fc.double());
    const property = fc.property(fc.array(value, { maxLength: 4 }), (values) => {
      const column = packColumn(Float64Array.from(values));
      expect(values.map((_, row) => valueAt(column, row))).toEqual(values);
    });
    fc.assert(property, { seed: 6, numRuns: 500 });
  });
});
