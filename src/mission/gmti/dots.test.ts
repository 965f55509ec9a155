import { expect, test } from 'vitest';
import { CENTER, dwell, gmtiBytes, indexGmti, mission, report } from '../../../synthetic/gmti';
import { concatBytes } from '../../formats/bytes';
import { Dots, NO_FILTER } from './dots';
import { DwellIndex } from './dwell-index';
import { NOT_SENT } from './schema';

const MIDNIGHT = Date.UTC(2024, 4, 14) * 1000;
const moving = (velocity, snr, kind) => report(CENTER, { 'D32.7': velocity, 'D32.9': snr, 'D32.10': kind });
const bare = { 'D32.2': 1, 'D32.3': 1 };

const file = await indexGmti(
  concatBytes([
    gmtiBytes([mission(), dwell(1000, [moving(-12, 8, 1), moving(3, 25, 2)]), dwell(2000)]),
    gmtiBytes([dwell(3000, [moving(20, 15, 2)]), dwell(4000, [bare])], { P10: 13 }),
  ]),
);

test.each([
  [{}, [0, 1, 2, 3]],
  [{ leastSpeed: 12 }, [0, 2]],
  [{ mostSpeed: 12 }, [0, 1]],
  [{ leastSnr: 15 }, [1, 2]],
  [{ hiddenClasses: [2] }, [0, 3]],
  [{ hiddenClasses: [NOT_SENT] }, [0, 1, 2]],
  [{ hiddenJobs: [12] }, [2, 3]],
  [{ leastSpeed: 5, leastSnr: 10 }, [2]],
])('the filter %j keeps reports %j', (filter, expected) => {
  const dots = new Dots(new DwellIndex([file]), { ...NO_FILTER, ...filter });
  expect(Array.from({ length: dots.count() }, (_, number) => dots.at(number).report)).toEqual(expected);
});

test('a stretch of time holds the dwell at its end, but not the one at its start', () => {
  const dots = new Dots(new DwellIndex([file]));
  expect(dots.count(dots.dwells.between(MIDNIGHT + 1e6, MIDNIGHT + 3e6))).toBe(1);
});

test('dwells of several files, and out of order, fall into one order of time', async () => {
  const other = await indexGmti(gmtiBytes([mission(), dwell(2500), dwell(500)]));
  const dwells = new DwellIndex([file, other]);
  expect([...dwells.utc].map((utc) => (utc - MIDNIGHT) / 1000)).toEqual([500, 1000, 2000, 2500, 3000, 4000]);
  expect(dwells.at(0).file).toBe(other);
  expect(dwells.at(0).row).toBe(1);
});
