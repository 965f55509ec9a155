// npm run bench [-- NAME [PARAMETER…]]
import { cpus, totalmem } from 'node:os';
import { type Benchmark, TABLE_HEADER, tableRow } from './figures';

/** Each is a module beside this one. */
const QUICK = ['indexing', 'bare-klv', 'opening', 'playing', 'memory', 'script-size', 'passes', 'gmti'];
/** These take ten minutes or more, and run only when named. */
const LONG = ['mpeg2', 'live'];

const [chosen, ...parameters] = process.argv.slice(2);
if (chosen && ![...QUICK, ...LONG].includes(chosen)) {
  console.error(`There is no benchmark "${chosen}". Choose from: ${[...QUICK, ...LONG].join(', ')}.`);
  process.exit(2);
}

const gigabytes = Math.round(totalmem() / 1024 ** 3);
console.log(
  `${cpus().length} × ${cpus()[0]?.model}, ${gigabytes} GB, Node ${process.version}\n\n${TABLE_HEADER}`,
);
for (const name of chosen ? [chosen] : QUICK) {
  const { run }: { run: Benchmark } = await import(`./${name}.ts`);
  for (const figure of await run(parameters)) console.log(tableRow(figure));
}
