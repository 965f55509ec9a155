import { expect, test } from 'vitest';
import {
  dwell,
  everySegment,
  gmtiBytes,
  indexGmti,
  job,
  mission,
  packet,
  report,
} from '../../../synthetic/gmti';
import { bytesSource } from '../../formats/source/open-source';
import { reportPosition } from './dots';
import { GmtiFile } from './gmti-file';
import { GmtiIndexer } from './indexer';
import { gmtiUpdates } from './read-source';
import { surveyGmti } from './survey';

const codesOf = ({ summary }) => summary.findings.map(({ code }) => code);

test('adds scaled deltas to the dwell centre, and wraps at 180°', async () => {
  const step = 360 / 2 ** 22;
  const area = { D24: -45, D25: 180 - 10 * step, D10: step, D11: step };
  const file = await indexGmti(gmtiBytes([mission(), dwell(0, [{ 'D32.4': -100, 'D32.5': 30 }], area)]));
  expect(reportPosition(file, 0)).toEqual([-180 + 20 * step, -45 - 100 * step]);
});

test.each([
  ['deltas with no scale factors', { 'D32.4': 1, 'D32.5': 1 }, {}],
  ['a latitude past the pole', { 'D32.4': 30_000, 'D32.5': 0 }, { D10: 0.01, D11: 0.01 }],
])('counts a report that has %s, but makes no dot of it', async (_, record, fields) => {
  const file = await indexGmti(gmtiBytes([mission(), dwell(0, [record], fields)]));
  expect([file.summary.reports, file.reports.count, codesOf(file)]).toEqual([1, 0, ['gmti-no-position']]);
});

test('lists a repeated segment only when it changes, but every free text', async () => {
  const text = { kind: 'free-text', fields: { F3: 'again' } };
  const file = await indexGmti(gmtiBytes([mission(), job(), text, mission(), job(), text, job({ J5: 255 })]));
  expect(file.messages.map(({ type }) => type)).toEqual([1, 5, 6, 6, 5]);
  expect(file.summary.segments).toEqual({ 1: 2, 5: 3, 6: 2 });
});

test('lists an extension and reads on in the same packet', async () => {
  const file = await indexGmti(
    packet([mission(), { type: 200, body: new Uint8Array(4) }, dwell(0, [report()])]),
  );
  expect(file.messages[1]).toMatchObject({ type: 200, size: 9, segment: null });
  expect(file.reports.count).toBe(1);
});

test('a file that grows past a cut ends up as if it had been whole', async () => {
  const bytes = gmtiBytes([...everySegment(), dwell(64e6, [report(), report()])]);
  const [indexer, file] = [new GmtiIndexer(), new GmtiFile('growing')];
  const readUpTo = async (end) => {
    for await (const update of gmtiUpdates(bytesSource('growing', bytes.slice(0, end)), indexer))
      file.apply(update);
  };
  await readUpTo(-5);
  expect([file.reports.count, codesOf(file)]).toEqual([1, ['gmti-cut-short']]);
  await readUpTo(bytes.length);
  expect([file.reports.count, file.dwells.columns.firstReport[1], codesOf(file)]).toEqual([3, 1, []]);
});

test('stops at the limit of reports, names it, and keeps what came before', () => {
  const indexer = new GmtiIndexer(10);
  indexer.push(gmtiBytes([mission(), ...[0, 1, 2, 3].map((time) => dwell(time, Array(4).fill(report())))]));
  const { reports, summary } = indexer.takeUpdate(true);
  expect(reports.count).toBe(8);
  expect(summary.findings[0].cause).toContain('20 million');
});

test('refuses a file over 2 GB before reading any of it', async () => {
  await expect(surveyGmti({ name: 'huge.4607', size: 2 * 1024 ** 3 + 1 })).rejects.toThrow('2 GB');
});

test('refuses a file whose only packet is over 64 MB', async () => {
  const bytes = packet([mission()]);
  bytes[2] = 0x10;
  await expect(surveyGmti(bytesSource('large.4607', bytes))).rejects.toThrow('64 MB');
});
