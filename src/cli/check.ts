import type { GmtiCheck } from '../export/gmti/check';
import { summarise, type Summary } from '../export/summary';
import { SETS } from '../formats/misb/sets';
import { counted } from '../formats/text/counted';
import type { Finding } from '../mission/findings';
import { conformanceOf, type Conformance } from '../mission/health/conformance';
import type { IngestChoices } from '../mission/ingest/options';
import { parseArguments } from './arguments';
import {
  choicesOf,
  indexInput,
  openInput,
  READING_OPTIONS,
  refuseMisplacedOptions,
  type Input,
} from './input';
import { refuseToOverwrite, writeOutput } from './output';
import { findingLines, printable } from './wording';

const VIOLATIONS_FOUND = 1;

interface Checked {
  report: { findings: Finding[]; conformance: Conformance[] };
  contents: string[];
}

export async function runCheck(args: string[]): Promise<number> {
  const { values, positionals } = parseArguments(args, { json: { type: 'boolean' }, ...READING_OPTIONS });
  const choices = choicesOf(values);
  const input = await openInput(positionals);
  refuseMisplacedOptions(input, values);
  refuseToOverwrite(undefined, positionals);
  const { report, contents } = await check(input, choices);

  const { name, size } = input.source;
  const text = values.json
    ? JSON.stringify({ file: name, bytes: size, ...report }, null, 2)
    : printable([`${name}: ${counted(size, 'byte')}`, ...contents, ...verdictLines(report)].join('\n'));
  await writeOutput([`${text}\n`]);
  return report.findings.some(({ severity }) => severity === 'violation') ? VIOLATIONS_FOUND : 0;
}

async function check(input: Input, choices: IngestChoices): Promise<Checked> {
  if (input.kind === 'recording') {
    const report = summarise(await indexInput(input, choices));
    return { report, contents: recordingLines(report) };
  }
  const { checkGmti } = await import('../export/gmti/check');
  const gmti = await checkGmti(input.source);
  const conformance = conformanceOf([{ standard: 'AEDP-4607' }], gmti.findings);
  const report = { container: 'gmti', ...gmti, conformance };
  return { report, contents: gmtiLines(gmti) };
}

const section = (title: string, lines: string[]) =>
  lines.length > 0 ? ['', title, ...lines.map((line) => `  ${line}`)] : [];

const periodLines = ({ start, end }: { start: string | null; end: string | null }) =>
  start ? [`From ${start} to ${end}`] : [];

function recordingLines(summary: Summary): string[] {
  const { container, seconds, marking, programs, frames, channels, badChecksums } = summary;
  const klvLines = channels.map(({ set, pid, packets, synchronous }) => {
    const carriage = pid === null ? '' : ` on PID ${pid}, ${synchronous ? 'synchronous' : 'asynchronous'}`;
    return `${counted(packets, `${SETS[set].title} packet`)}${carriage}`;
  });
  return [
    `${container === 'klv' ? 'Bare KLV' : 'MPEG transport stream'}, ${seconds} s, ${marking}`,
    ...periodLines(summary),
    ...programs.flatMap(({ number, read, streams }) =>
      section(
        `Program ${number}${read ? '' : ` (not read; choose it with --program ${number})`}`,
        streams.map(({ pid, description }) => `PID ${String(pid).padEnd(5)} ${description}`),
      ),
    ),
    ...section('Counts', [
      counted(frames, 'video frame'),
      ...(klvLines.length > 0 ? klvLines : ['0 valid KLV packets']),
      ...(badChecksums > 0 ? [`${counted(badChecksums, 'packet')} with a bad checksum`] : []),
    ]),
  ];
}

function gmtiLines(gmti: GmtiCheck): string[] {
  const { editions, marking, exercise, packets, segments, reports } = gmti;
  return [
    ['GMTI', ...editions, marking, ...exercise].join(', '),
    ...periodLines(gmti),
    ...section('Counts', [
      counted(packets, 'packet'),
      ...Object.entries(segments).map(([title, count]) => `${counted(count, 'segment')}: ${title}`),
      counted(reports, 'target report'),
    ]),
  ];
}

function standingLine({ standard, conforms, reason, codes }: Conformance): string {
  if (conforms === null) return `${standard}: not judged: ${reason}`;
  return `${standard}: ${conforms ? 'no checked requirement is broken' : `not met: see ${codes.join(', ')}`}`;
}

function verdictLines({ findings, conformance }: Checked['report']): string[] {
  const tally = (['violation', 'warning', 'note'] as const).map((severity) =>
    counted(findings.filter((finding) => finding.severity === severity).length, severity),
  );
  return [
    ...section('Findings', findings.flatMap(findingLines)),
    ...section('Conformance', conformance.map(standingLine)),
    '',
    `${tally.join(', ')}.`,
  ];
}
