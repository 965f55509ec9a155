import { extname } from 'node:path';
import type { Content } from '../export/chunks';
import { exportMetadata, METADATA_FORMATS, type MetadataFormat } from '../export/metadata-formats';
import { selectPackets, type Selection } from '../export/selection';
import type { ByteSource } from '../formats/source/byte-source';
import type { Finding } from '../mission/findings';
import type { Mission } from '../mission/mission';
import { parseArguments, usageError } from './arguments';
import { choicesOf, indexInput, openInput, READING_OPTIONS, refuseMisplacedOptions } from './input';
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
  refuseMisplacedOptions(input, values);
  refuseToOverwrite(values.output, positionals);

  if (input.kind === 'gmti') {
    await writeOutput(await gmtiText(input.source, format, values), values.output);
    return 0;
  }
  const mission = await indexInput(input, choices);
  printFindings(mission.findings);
  explainIfEmpty(input.source.name, mission, selection);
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

/** Takes `90.5` and, as the page shows it, `1:30.5`. */
function secondsOf(values: Values, option: 'from' | 'to' | 'every'): number | undefined {
  const text = values[option];
  if (text === undefined) return undefined;
  if (/^(\d+:){0,2}(\d+\.?\d*|\.\d+)$/.test(text))
    return text.split(':').reduce((sum, part) => 60 * sum + Number(part), 0);
  throw usageError(`--${option} needs a time such as 90.5 or 1:30.5, not "${text}".`);
}

function selectionOf(values: Values): Selection {
  const [start, end] = [secondsOf(values, 'from') ?? -Infinity, secondsOf(values, 'to') ?? Infinity];
  if (start > end) throw usageError('--from is later than --to.');
  return { start, end, every: secondsOf(values, 'every') ?? 0 };
}

function explainIfEmpty(name: string, mission: Mission, selection: Selection): void {
  if (!selectPackets(mission.channels, selection).next().done) return;
  const why =
    mission.packetCount === 0
      ? 'has no valid KLV to export'
      : `has no KLV in that stretch. It ends at ${mission.end.toFixed(2)} s`;
  console.error(printable(`${name} ${why}.`));
}

async function gmtiText(source: ByteSource, format: MetadataFormat, values: Values): Promise<Content> {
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
