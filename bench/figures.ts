/** One measurement, beside its baseline from the same run. */
export interface Figure {
  work: string;
  value: number;
  unit: string;
  baseline?: { name: string; value: number };
  /** On the ratio of value to baseline where `of` says so, and else on the value. */
  target?: { of: 'ratio' | 'value'; atMost?: number; atLeast?: number };
}

/** A benchmark is a module of this folder that exports this as `run`, and has its name in run.ts. */
export type Benchmark = (parameters: string[]) => Promise<Figure[]>;

const rounded = (value: number) => value.toLocaleString('en', { maximumSignificantDigits: 3 });

export const TABLE_HEADER =
  '| Work | Figure | Baseline | Ratio | Target | Met |\n| --- | --- | --- | --- | --- | --- |';

export function tableRow({ work, value, unit, baseline, target }: Figure): string {
  const ratio = baseline ? value / baseline.value : NaN;
  const cells = [
    work,
    `${rounded(value)} ${unit}`,
    baseline ? `${rounded(baseline.value)} ${unit} (${baseline.name})` : '',
    Number.isFinite(ratio) ? `${rounded(ratio)}×` : '',
  ];
  if (!target) return `| ${cells.join(' | ')} | | |`;
  const { of, atMost = Infinity, atLeast = -Infinity } = target;
  const judged = of === 'ratio' ? ratio : value;
  const bound = atMost < Infinity ? `≤ ${rounded(atMost)}` : `≥ ${rounded(atLeast)}`;
  const isMet = judged <= atMost && judged >= atLeast;
  return `| ${cells.join(' | ')} | ${bound}${of === 'ratio' ? '×' : ` ${unit}`} | ${isMet ? 'yes' : 'no'} |`;
}

export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1] ?? NaN;
}

export async function millisecondsOf(work: () => unknown): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

/** The median of each measurement. They take turns, so that a busy moment costs them all alike. */
export async function medians<const Measures extends (() => Promise<number>)[]>(
  rounds: number,
  ...measures: Measures
): Promise<{ [Index in keyof Measures]: number }> {
  const results = measures.map((): number[] => []);
  for (let round = 0; round < rounds; round++) {
    for (const [index, measure] of measures.entries()) results[index]!.push(await measure());
  }
  return results.map(median) as { [Index in keyof Measures]: number };
}
