import { extname } from 'node:path';
import type { Content } from '../export/chunks';
import { exportMetadata, METADATA_FORMATS, type MetadataFormat } from '../export/metadata-formats';
import type { Selection } from '../export/selection';
import type { ByteSource } from '../formats/source/byte-source';
import type { Finding } from '../mission/findings';
import { parseArguments, usageError } from './arguments';
import { choicesOf, indexInput, openInput, READING_OPTIONS } from './input';
import { refuseToOverwrite, writeOutput } from './output';
import { findingLines, printable } from './wording';

const OPTIONS = {
  format: { type: 'string', short: 'f' },
  output: { type: 'string', short: 'o' },
  from: { type: 'string' },
  to: { type: 'string' },
  every: { type: 'string' },
  date: { type: 'string' },
  ...READING_OPTIONS,
} as const;

type Values = ReturnType<typeof parseArguments<typeof OPTIONS>>['values'];

export async function runExport(args: string[]): Promise<number> {
  const { values, positionals } = parseArguments(args, OPTIONS);
  const [format, selection, choices] = [formatOf(values), selectionOf(values), choicesOf(values)];
  const input = await openInput(positionals);
  refuseToOverwrite(values.output, positionals);

  if (input.kind === 'gmti') {
    await writeOutput(await gmtiText(input.source, format, values), values.output);
    return 0;
  }
  if (values.date) throw usageError('--date is for GMTI that has no Mission Segment, not for a recording.');
  const mission = await indexInput(input, choices);
  printFindings(mission.findings);
  if (mission.packetCount === 0) console.error(printable(`${input.source.name} has no valid KLV to export.`));
  await writeOutput(await exportMetadata(format, input.source.name, mission, selection), values.output);
  return 0;
}

function formatOf({ format, output }: Values): MetadataFormat {
  const wanted = (format ?? extname(output ?? '').slice(1)).toLowerCase();
  const known = METADATA_FORMATS.find((name) => name === wanted);
  if (known) return known;
  throw usageError(
    `--format needs one of ${METADATA_FORMATS.join(', ')}${format ? `, not "${format}"` : ''}.`,
  );
}

function selectionOf(values: Values): Selection {
  const seconds = (option: 'from' | 'to' | 'every') => {
    const text = values[option];
    if (text === undefined || /^(\d+\.?\d*|\.\d+)$/.test(text))
      return text === undefined ? text : Number(text);
    throw usageError(`--${option} needs a number of seconds, not "${text}".`);
  };
  const [start, end] = [seconds('from') ?? -Infinity, seconds('to') ?? Infinity];
  if (start > end) throw usageError('--from is later than --to.');
  return { start, end, every: seconds('every') ?? 0 };
}

async function gmtiText(source: ByteSource, format: MetadataFormat, values: Values): Promise<Content> {
  const misplaced = (['from', 'to', 'every', 'program'] as const).find((option) => option in values);
  if (misplaced) throw usageError(`--${misplaced} is for a recording, and ${source.name} is GMTI.`);
  const { exportGmti } = await import('../export/gmti/export-gmti');
  return exportGmti(source, format, { assumedMidnight: midnightOf(values.date), onFindings: printFindings });
}

function midnightOf(date: string | undefined): number | undefined {
  if (date === undefined) return undefined;
  const midnight = new Date(`${date}T00:00:00Z`);
  if (midnight.toJSON()?.startsWith(`${date}T`)) return midnight.getTime() * 1000;
  throw usageError(`--date needs a day as YYYY-MM-DD, not "${date}".`);
}

function printFindings(findings: Finding[]): void {
  if (findings.length > 0) console.error(printable(findings.flatMap(findingLines).join('\n')));
}
