// Wireshark's dissector is an independent reader of Edition 3.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { dwell, job, mission, packet } from '../../../synthetic/gmti';
import { hasShared, readShared } from '../../../synthetic/shared-samples';
import { concatBytes } from '../bytes';
import { SegmentSplitter } from './segment-splitter';
import { viewSegment } from './segment-view';

const hasTshark = spawnSync('tshark', ['--version']).status === 0;

/** How Wireshark prints a value, where that is not in our unit: it has metres and seconds, and some raw counts. */
const PRINTED_PER_UNIT = {
  ...{ D6: 0.001, D9: 0.01, D12: 0.01, D13: 0.01, D14: 0.01, L1: 0.001, L4: 0.01 },
  ...{ 'D32.12': 0.01, 'D32.13': 0.1, 'D32.18': 2 },
  // Wireshark 4.0 doubles SA16 angles, against the formula and the worked example of Annex C-4.7.
  ...{ D22: 2, D23: 2, D29: 2, D30: 2 },
};
const LONGITUDES = ['D8', 'D25', 'D32.3', 'J7', 'J9', 'J11', 'J13', 'L3'];

/** Every value in the order of the file, as far as Wireshark dissects it. */
function ourValues(bytes) {
  const values = [];
  let packets = 0;
  const splitter = new SegmentSplitter((raw) => {
    const { header, packetSize, type, body } = raw;
    if (packets < splitter.packets)
      values.push(...Object.entries({ P1: header.P1, P2: packetSize, ...header }));
    packets = splitter.packets;
    values.push(['S1', type], ['S2', body.byteLength + 5]);
    const view = viewSegment(raw);
    if (view.definition.kind === 'free-text') return;
    values.push(...[view.fields(), ...view.records()].flatMap((fields) => Object.entries(fields)));
  });
  splitter.push(bytes);
  splitter.drain();
  return values;
}

function printedValues(text) {
  const dissections = text
    .split(/^Frame \d+:/m)
    .map((frame) => frame.split('STANAG 4607 (GMTI Format)')[1] ?? '');
  const lines = dissections.flatMap((dissection) => dissection.split('\n'));
  return lines.flatMap((line) => /^ +(?!\[|Existence Mask)\S[^:]*: ?(.*)$/.exec(line)?.slice(1) ?? []);
}

function agrees([id, value], printed) {
  if (value === null) return printed === 'No Statement';
  if (typeof value === 'string') return printed.trimEnd() === value;
  const number = /\((\d+)\)$/.exec(printed)?.[1] ?? printed.split(' ')[0];
  const ours = LONGITUDES.includes(id) ? (value + 360) % 360 : value * (PRINTED_PER_UNIT[id] ?? 1);
  const lastDigit = 10 ** -(number.split('.')[1]?.length ?? 0);
  return Math.abs(Number(number) - ours) <= 0.5001 * lastDigit;
}

function disagreements(values, text) {
  const printed = printedValues(text);
  expect(printed).toHaveLength(values.length);
  return values.flatMap((value, i) =>
    agrees(value, printed[i]) ? [] : `${value} is printed as ${printed[i]}`,
  );
}

test.skipIf(!hasShared)('a file from AFRL reads as it does in Wireshark, field by field', () => {
  const values = ourValues(readShared('samples/public/afrl_sa.4607'));
  const text = new TextDecoder().decode(readShared('samples/public/afrl_sa.tshark.txt'));
  const count = (wanted) => values.filter(([id]) => id === wanted).length;
  expect([count('D6'), count('D32.1')]).toEqual([154, 218]);
  expect(disagreements(values, text)).toEqual([]);
});

test.skipIf(!hasTshark)('Wireshark reads every field of our Edition 3 output', { timeout: 60_000 }, () => {
  const optional = {
    ...{
      D2: 3,
      D3: 4,
      D4: 1,
      D12: 150,
      D13: 250,
      D14: 350,
      D15: 271.5,
      D16: 72.021,
      D17: -1.5,
      D18: 2,
      D19: 0.25,
    },
    ...{ D20: 0.5, D21: 269, D22: -3, D23: 12, D28: 90, D29: -20, D30: 1, D31: 1.5 },
  };
  const absolute = {
    ...{
      'D32.1': 7,
      'D32.2': -33.5,
      'D32.3': -70.25,
      'D32.6': -20,
      'D32.7': -21.69,
      'D32.8': 40,
      'D32.9': -3,
    },
    ...{ 'D32.10': 130, 'D32.11': 80, 'D32.12': 150, 'D32.13': 45, 'D32.14': 9, 'D32.15': 0.75, 'D32.16': 2 },
    ...{ 'D32.17': 4e9, 'D32.18': -5.5 },
  };
  const segments = [
    mission(),
    job({ J3: 'LYNX', J15: 300, J27: 2, J28: 1 }),
    dwell(63_005_250, [absolute, { ...absolute, 'D32.1': 8 }], optional),
    dwell(63_006_000, [{ 'D32.1': 0, 'D32.4': -103, 'D32.5': 76 }], { D10: 0.00005, D11: 0.00006 }),
    dwell(63_007_000),
    {
      kind: 'platform-location',
      fields: { L1: 63_008_000, L2: 40, L3: -105, L4: 800_000, L5: 12, L6: 120, L7: 2 },
    },
  ];
  const bytes = concatBytes(segments.map((segment) => packet([segment], { P1: '30', P6: 0x0102 })));
  const folder = mkdtempSync(join(tmpdir(), 'groundtrack-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, 'ours.4607'), bytes);

  const { stdout } = spawnSync('tshark', ['-V', '-r', join(folder, 'ours.4607')], { encoding: 'utf8' });
  expect(stdout).not.toMatch(/Malformed|Expert Info/);
  expect(disagreements(ourValues(bytes), stdout)).toEqual([]);
});
