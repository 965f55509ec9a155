import { expect, test } from 'vitest';
import { FLIGHT_DEFAULTS } from '../../../synthetic/flight';
import { makeRecording } from '../../../synthetic/recording';
import { bytesSource } from '../../formats/source/open-source';
import { indexSource } from '../ingest/index-source';
import { JointClock, mispLead } from './joint-clock';

const START = FLIGHT_DEFAULTS.startTime;
const open = async (options) => indexSource(bytesSource('flight.ts', (await makeRecording(options)).bytes));
const flight = await open();

test('MISP time leads UTC by 26 s in 2010, and by 29 s since 2017', () => {
  expect([2010, 2024].map((year) => mispLead(Date.UTC(year, 0) * 1000))).toEqual([26, 29]);
});

test('an offset of 29 s shows GMTI with video that is stamped 29 s later', () => {
  const clock = new JointClock(flight, 29);
  expect(clock.gmtiUtc(1)).toBe(START - 28e6);
  expect(clock.timeOf(START - 28e6)).toBeCloseTo(1, 6);
});

test('a dwell between two frames belongs to the later one', () => {
  expect(new JointClock(flight, 0).timeOf(START + 1.01e6)).toBeCloseTo(31 / 30, 4);
});

test('measures the gap to GMTI that does not overlap', () => {
  const clock = new JointClock(flight, 0);
  expect(clock.gapTo([START - 20e6, START - 10e6])).toBe(-10);
  expect(clock.gapTo([START + 10e6, START + 20e6])).toBeCloseTo(10 - 89 / 30, 4);
  expect(clock.gapTo([START - 10e6, START])).toBe(0);
});

test.each(['sync', 'none'])('aligns GMTI of any date with a recording whose KLV is %s', async (klv) => {
  const mission = await open({ klv });
  const utc = Date.UTC(2010, 10, 30, 8) * 1000;
  const offset = new JointClock(mission, 5).offsetToAlign(utc, 1);
  expect(new JointClock(mission, offset).timeOf(utc)).toBeCloseTo(1, 3);
});
