import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { makeRecording } from '../../../synthetic/recording';
import { hasShared, readShared, sharedPath } from '../../../synthetic/shared-samples';
import { toHex } from '../../formats/bytes';
import { decodePacket } from '../../formats/misb/decode';
import { itemsToJson } from '../../formats/misb/values';
import { bytesSource } from '../../formats/source/open-source';
import { groundDistance } from '../../geo/wgs84';
import { videoTargetsAt } from '../features/targets';
import { projectionOf } from '../geometry/projection';
import { indexSource } from '../ingest/index-source';
import { stateAt } from '../state';

const open = (path, options) => indexSource(bytesSource(path, readShared(`samples/${path}`)), options);
const jsonOf = (channel, row) => itemsToJson(decodePacket(channel.bytes(row)).items);
const violations = ({ findings }) =>
  findings
    .filter(({ severity }) => severity === 'violation')
    .map(({ code, subject }) => `${code} ${subject}`);

it('finds nothing wrong with a clean recording', async () => {
  expect((await indexSource(bytesSource('clean', (await makeRecording()).bytes))).findings).toEqual([]);
});

describe.skipIf(!hasShared)('other people’s files', () => {
  it('clean.ts has no findings', async () => {
    expect((await open('made/clean.ts')).findings).toEqual([]);
  });

  it('odd-items.ts has only its odd items flagged, and its text stays text', async () => {
    const { items } = stateAt(await open('made/odd-items.ts'), 0);
    expect(items.filter(({ flaw }) => flaw).map(({ tag }) => tag)).toEqual([22, 200]);
    expect(items.find(({ tag }) => tag === 6)).toMatchObject({
      value: { special: 'out-of-range' },
      supersededBy: 90,
    });
    expect(itemsToJson(items)).toMatchObject({ 4: 'Ü-ÉCOLE 北', 59: '<img src=x>', 107: '=1+1' });
  });

  it('day_flight.klv keeps its six packets, with tag 22 as bytes and its gaps found', async () => {
    const mission = await open('public/day_flight.klv');
    expect([mission.primary.count, violations(mission)]).toEqual([6, ['illegal-length ST 0601 tag 22']]);
    expect(jsonOf(mission.primary, 0)[22].hex).toHaveLength(8);
    expect(mission.findings.map(({ code }) => code)).toEqual(
      expect.arrayContaining(['metadata-gap', 'geometry-disagrees']),
    );
  });

  it('day_stripped.klv is restored to the same values', async () => {
    const [whole, stripped] = [await open('public/day_flight.klv'), await open('public/day_stripped.klv')];
    for (let row = 0; row < 6; row++)
      expect(jsonOf(stripped.primary, row)).toEqual(jsonOf(whole.primary, row));
  });

  it('st0902_full.klv is left out for its checksum, unless used anyway', async () => {
    const strict = await open('public/st0902_full.klv');
    expect([strict.packetCount, strict.contents.badChecksums]).toEqual([0, 1]);
    const lenient = await open('public/st0902_full.klv', { ignoreChecksums: true });
    expect(jsonOf(lenient.primary, 0)).toMatchObject({ 1: 0xaa43, 65: 6, 48: { 1: 1, 3: '//USA' } });
  });

  it('jmisb_vmti.klv has five standalone sets, the first with empty series', async () => {
    const mission = await open('public/jmisb_vmti.klv');
    expect(mission.channels).toMatchObject([{ set: 'ST0903', count: 5 }]);
    expect(jsonOf(mission.channels[0], 0)).toMatchObject({ 4: 4, 102: null, 103: null });
    expect(videoTargetsAt(stateAt(mission, 0))[0].box).not.toBeNull();
    expect(mission.findings).toEqual([]);
  });

  it('aphill_short.ts gets a track and a footprint from EG 0104', async () => {
    const { primary } = await open('public/aphill_short.ts');
    expect([primary.set, primary.count]).toEqual(['EG0104', 48]);
    expect(jsonOf(primary, 0)[5]).toBeCloseTo(360 - 102.8, 1);
    expect(primary.geometry(0)).toMatchObject({
      source: 'reported',
      sensor: { 0: expect.closeTo(-77.37, 1), 1: expect.closeTo(38.25, 1) },
    });
  });

  it('osh_uas.ts has targets whose pixels and whose positions agree', async () => {
    const mission = await open('public/osh_uas.ts');
    const misses = [];
    for (let row = 0; row < mission.primary.count; row++) {
      if (!mission.primary.tags(row).includes(74)) continue;
      const state = stateAt(mission, mission.primary.time(row));
      for (const { centroid, position } of videoTargetsAt(state).filter(({ centroid }) => centroid)) {
        misses.push(groundDistance(position, projectionOf(state.geometry).toGround(...centroid).position));
      }
    }
    expect(misses.length).toBeGreaterThan(100);
    // The footprint is about 1,000 m across.
    expect(Math.max(...misses)).toBeLessThan(30);
    expect(mission.findings).toEqual([]);
  });
});

describe.skipIf(!hasShared)('KWIVER’s own decoding', () => {
  const hexOf = (base64) => toHex(Buffer.from(base64, 'base64'));
  const isSet = (value) => Array.isArray(value) && value[0]?.key !== undefined;
  const bits = (flags) => flags.reduce((sum, { integer }) => sum + 2 ** integer, 0);
  const uuid = ({ bytes }) =>
    hexOf(bytes)
      .toLowerCase()
      .replace(/(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-');
  const coreId = ({ hex }) => hex.toUpperCase();
  const FIELD_NAMES = {
    latitude: 'lat',
    longitude: 'lon',
    altitude: 'hae',
    x0: 'startX',
    y0: 'startY',
    x1: 'endX',
    y1: 'endY',
    index: 'start',
    min: 'minNm',
    max: 'maxNm',
    'take-off-location': 'takeoff',
    'recovery-location': 'recovery',
    'country-of-manufacture': 'manufactureCountry',
    'section-x': 'x',
    'section-y': 'y',
    measurements: 'ranges',
    uncertainty: 'uncertainties',
    'plane-x-scale': 'planeScaleX',
    'plane-y-scale': 'planeScaleY',
  };
  /** Where KWIVER gives the same facts in another form, by the path of tags. */
  const FORMS = {
    47: bits,
    124: bits,
    '48/13': (text) => text.replaceAll('\0', ''),
    '73/11/1': ({ type, id }) => 64 * type.integer + id,
    '73/11/2': (data) => atob(data),
    '74/101/104/1': uuid,
    '101/98/7': uuid,
    '97/12': (kind) =>
      64 * kind.source.integer + 8 * kind['data-type'].integer + kind['compression-method'].integer,
    94: (id) => ({
      version: id.version,
      sensorId: coreId(id['sensor-id']),
      platformId: coreId(id['platform-id']),
    }),
    102: ({ members, sigma, rho }) => ({ tags: members, deviations: sigma, correlations: rho }),
    115: ({ id, string, timestamp }) => ({ commandId: id, command: string, commandTime: timestamp }),
    138: (payloads) => ({ payloads: translate(payloads) }),
    140: (stores) =>
      stores.map((store) => ({
        station: store['station-id'],
        hardpoint: store['hardpoint-id'],
        carriage: store['carriage-id'],
        store: store['store-id'],
        generalStatus: store['general-status'].integer,
        engagementBits: bits(store['engagement-status']),
        type: store['weapon-type'],
      })),
    141: (waypoints) =>
      waypoints.map(({ id, order, info, location }) => ({
        id,
        prosecutionOrder: order,
        manual: bits(info) % 2 === 1,
        adHoc: bits(info) >= 2,
        ...translate(location),
      })),
  };

  function translateItem({ key, value, 'value-unparsed-bytes': unparsed }, parent) {
    const path = [...parent, key.integer];
    if (unparsed) return { hex: hexOf(unparsed) };
    return value === null ? null : (FORMS[path.join('/')]?.(value) ?? translate(value, path));
  }

  function translate(value, path = []) {
    if (typeof value === 'number') return expect.closeTo(value, Math.abs(value) > 1e6 ? 6 : 9);
    if (value === null || typeof value !== 'object') return value;
    if (isSet(value))
      return Object.fromEntries(value.map((item) => [item.key.integer, translateItem(item, path)]));
    if (Array.isArray(value)) return value.map((each) => translate(each, path));
    if ('integer' in value) return value.integer;
    if ('value' in value) return translate(value.value);
    if ('set' in value) return { id: value.id, ...translate(value.set, path) };
    if ('sizes' in value) return { dimensions: value.sizes, elements: translate(value.elements) };
    const fields = Object.entries(value).filter(([name, field]) => field !== null && name !== 'semi-length');
    const ourName = (name) => FIELD_NAMES[name] ?? name.replace(/-(.)/g, (_, letter) => letter.toUpperCase());
    return Object.fromEntries(fields.map(([name, field]) => [ourName(name), translate(field)]));
  }

  it('agrees item by item, nested sets too', async () => {
    const golden = JSON.parse(readFileSync(sharedPath('samples/public/kwiver_klv.expected.json'), 'utf8'));
    const { primary } = await open('public/kwiver_h264_klv.ts');
    expect([primary.count, golden.length]).toEqual([30, 30]);
    for (const [row, { value }] of golden.entries()) {
      const [ours, theirs] = [jsonOf(primary, row), translate(value)];
      // KWIVER leaves the checksum out.
      expect(Object.keys(ours)).toEqual(['1', ...Object.keys(theirs)]);
      expect(ours).toMatchObject(theirs);
    }
  });
});
