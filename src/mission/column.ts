/** Numbers by row. Those that rise evenly, never change or are all NaN, as many do, take no memory. */
export type Column = Float64Array | { first: number; step: number };

/** The result does not share memory with `values`. */
export function packColumn(values: Float64Array): Column {
  const first = values[0] ?? NaN;
  const even = { first, step: (values[1] ?? first) - first || 0 };
  for (let row = 0; row < values.length; row++) {
    if (!Object.is(values[row], valueAt(even, row))) return values.slice();
  }
  return even;
}

export function valueAt(column: Column, row: number): number {
  return 'first' in column ? column.first + row * column.step : column[row]!;
}
