type ColumnArray = Float64Array | Float32Array | Uint32Array | Int32Array | Uint16Array | Int16Array;
type ColumnTypes = Record<string, new (length: number) => ColumnArray>;

export type ColumnsOf<Types extends ColumnTypes> = { [Name in keyof Types]: InstanceType<Types[Name]> };

/** Rows that can be moved between threads. */
export interface Rows<Types extends ColumnTypes> {
  count: number;
  columns: ColumnsOf<Types>;
}

const FIRST_CAPACITY = 64;

/** Rows held as one typed array per column. Growing replaces `columns`, so do not keep it across an `add`. */
export class Table<Types extends ColumnTypes> implements Rows<Types> {
  count = 0;
  columns: ColumnsOf<Types>;
  private capacity = 0;

  constructor(private readonly types: Types) {
    this.columns = this.allocate(0);
  }

  /** Makes room for more rows, and returns the first of them. */
  add(count = 1): number {
    const first = this.count;
    if (first + count > this.capacity) {
      const old = this.columns;
      this.capacity = Math.max(FIRST_CAPACITY, first + count, Math.ceil(this.capacity * 1.5));
      this.columns = this.allocate(this.capacity);
      this.copy(old, first, this.columns, 0);
    }
    this.count += count;
    return first;
  }

  append(rows: Rows<Types>): void {
    const first = this.add(rows.count);
    this.copy(rows.columns, rows.count, this.columns, first);
  }

  /** Hands over all rows, and starts empty. */
  take(): Rows<Types> {
    const rows = { count: this.count, columns: this.allocate(this.count) };
    this.copy(this.columns, this.count, rows.columns, 0);
    this.count = 0;
    return rows;
  }

  private allocate(length: number): ColumnsOf<Types> {
    const entries = Object.entries(this.types).map(([name, Type]) => [name, new Type(length)]);
    return Object.fromEntries(entries);
  }

  private copy(from: ColumnsOf<Types>, count: number, to: ColumnsOf<Types>, at: number): void {
    for (const name in this.types) to[name].set(from[name].subarray(0, count), at);
  }
}
