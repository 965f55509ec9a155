import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { dwell, everySegment, hrr, packet, report } from '../../../synthetic/gmti';
import { concatBytes, fromHex, toHex, viewOf } from '../bytes';
import { viewSegment } from './segment-view';
import { SEGMENTS } from './segments';

const BODY_AT = 32 + 5;
const bodyOf = (segment) => packet([segment]).slice(BODY_AT);

function view(type, body, edition = '41') {
  const codes = [];
  const segment = viewSegment({ type, body: viewOf(body), header: { P1: edition } }, ({ code }) =>
    codes.push(code),
  );
  return { segment, codes };
}

test('the fixed segments have the sizes that the standard’s tables add up to', () => {
  const sizes = Object.fromEntries(everySegment().map((segment) => [segment.kind, bodyOf(segment).length]));
  expect(sizes).toMatchObject({
    mission: 39,
    'job-definition': 68,
    'test-and-status': 14,
    'platform-location': 23,
    'processing-history': 21 + 23,
    'job-request': 79,
    'job-acknowledge': 79,
  });
});

test.each(SEGMENTS)(
  'any $title segment survives a round trip',
  ({ kind, type, fields, recordFields = [], countId }) => {
    const valueOf = ({ form }) =>
      fc
        .uint8Array({ minLength: form.size, maxLength: form.size })
        .map((bytes) =>
          typeof form.read(viewOf(bytes), 0) === 'string' ? bytes.map((byte) => 65 + (byte % 26)) : bytes,
        )
        .map((bytes) => form.read(viewOf(bytes), 0))
        .map((value) => (value === 0 ? 0 : value));
    const valuesOf = (table) =>
      fc.record(Object.fromEntries(table.map((field) => [field.id, valueOf(field)])));
    const someRecords = fc.array(valuesOf(recordFields), { maxLength: recordFields.length > 0 ? 3 : 0 });
    fc.assert(
      fc.property(valuesOf(fields), someRecords, (values, records) => {
        const sent = {
          ...values,
          ...(kind === 'hrr' && { H25: 2, H26: 2 }),
          ...(countId && { [countId]: records.length }),
        };
        const { segment, codes } = view(type, bodyOf({ kind, fields: sent, records }));
        expect([segment.fields(), segment.records(), codes]).toEqual([sent, records, []]);
      }),
      { seed: 1, numRuns: 25 },
    );
  },
);

describe('a dwell', () => {
  const twoReports = () => bodyOf(dwell(1000, [report(), report()]));
  const COUNT_AT = 8 + 5;

  test('has the existence mask of Figure 3-2 when D12 to D17 are sent without scale factors', () => {
    const body = bodyOf(dwell(0, [], { D12: 1, D13: 1, D14: 1, D15: 1, D16: 1, D17: 1 }));
    expect(toHex(body.subarray(0, 2))).toBe('FF3F');
  });

  test('gives speeds in m/s and the cross section in dB', () => {
    // D2 to D6, D16 and D17, then D32.7 and D32.18, whose bit is the last of the mask in use.
    const body = fromHex('F8030000 08010000  0000 0000 01 0001 000003E8  00011955 F6  F787 F5');
    const { segment } = view(2, body);
    expect(segment.fields()).toMatchObject({ D6: 1000, D16: 72.021, D17: -1 });
    expect(segment.records()).toEqual([{ 'D32.7': -21.69, 'D32.18': -5.5 }]);
  });

  test('has no reports when D5 is 0, whatever the mask says', () => {
    const body = twoReports().slice(0, -28);
    viewOf(body).setUint16(COUNT_AT, 0);
    expect(view(2, body)).toMatchObject({ segment: { recordCount: 0 }, codes: [] });
  });

  test('keeps the reports that it holds when D5 claims more', () => {
    const body = twoReports();
    viewOf(body).setUint16(COUNT_AT, 60_000);
    expect(view(2, body)).toMatchObject({ segment: { recordCount: 2 }, codes: ['gmti-segment-size'] });
  });

  test('is skipped when its reports are wider than its mask says', () => {
    const body = twoReports();
    body[4] &= ~0x02;
    expect(view(2, body)).toEqual({ segment: null, codes: ['gmti-unreadable-segment'] });
  });

  test('may be padded, except in Edition 2, whose layout is unconfirmed', () => {
    const padded = concatBytes([twoReports(), [0]]);
    expect(view(2, padded).segment.recordCount).toBe(2);
    expect(view(2, padded, '20').segment).toBeNull();
  });

  test('names a mandatory field that its mask leaves out', () => {
    const body = twoReports();
    body[0] &= ~0x80;
    const { segment, codes } = view(2, concatBytes([body.subarray(0, 8), body.subarray(10)]));
    expect([segment.number('D2'), segment.number('D6'), codes]).toEqual([NaN, 1000, ['gmti-missing-field']]);
  });
});

describe('an HRR segment', () => {
  const scatterer = { 'H32.1': 28.75, 'H32.2': 90, 'H32.3': 300, 'H32.4': 2 };

  test.each([
    [1, 1, '73 40 012C 0002'],
    [2, 2, '0073 4000 012C 0002'],
    [1, 0, '73 012C 0002'],
  ])('with %i magnitude and %i phase bytes has two-byte indexes', (H25, H26, hex) => {
    const body = bodyOf(hrr({ H25, H26 }, [scatterer]));
    expect(body.slice(-fromHex(hex).length)).toEqual(fromHex(hex));
    expect(view(3, body).segment.records()).toEqual([{ ...scatterer, 'H32.2': H26 ? 90 : undefined }]);
  });

  test('sets the mandatory bits of Figure 3-4', () => {
    expect(toHex(bodyOf(hrr({}, [{ 'H32.1': 0 }])).subarray(0, 5))).toBe('E2FBC78200');
  });

  test('is skipped if its magnitude width does not exist', () => {
    expect(view(3, bodyOf(hrr({ H25: 3 }, [scatterer]))).segment).toBeNull();
  });
});

test.each([
  [4, 'gmti-reserved-segment'],
  [131, 'gmti-extension-segment'],
])('type %i is skipped and noted', (type, code) => {
  expect(view(type, new Uint8Array(9))).toEqual({ segment: null, codes: [code] });
});

test('a segment too short for its fields is skipped', () => {
  for (const { type } of SEGMENTS) expect(view(type, new Uint8Array(3)).segment).toBeNull();
});
