// The segment splitter and decoders, the index, what is drawn from it, and the exports.
import { exportGmti } from '../../src/export/gmti/export-gmti';
import { bytesSource } from '../../src/formats/source/open-source';
import { datedSegments } from '../../src/mission/gmti/dated-segments';
import { Dots } from '../../src/mission/gmti/dots';
import { DwellIndex } from '../../src/mission/gmti/dwell-index';
import { placesOf } from '../../src/mission/gmti/extent';
import { hrrImage } from '../../src/mission/gmti/hrr-image';
import { jobPeriods } from '../../src/mission/gmti/jobs';
import { dwellArea } from '../../src/mission/gmti/shapes';
import { dwell, everySegment, gmtiBytes, hrr, indexGmti, packet } from '../../synthetic/gmti';
import type { FuzzTarget } from '../target';

export const target: FuzzTarget = {
  seeds() {
    const deltas = dwell(1000, Array(9).fill({ 'D32.4': 5, 'D32.5': -5 }), { D10: 1e-4, D11: 1e-4 });
    const sparse = hrr(
      { H23: 3, H25: 2, H26: 1 },
      Array(9).fill({ 'H32.1': 1, 'H32.2': 2, 'H32.3': 3, 'H32.4': 4 }),
    );
    return [
      gmtiBytes(everySegment()),
      packet(everySegment()),
      gmtiBytes([deltas, sparse, deltas], { P1: '30' }),
    ];
  },

  async read(bytes, random) {
    const file = await indexGmti(bytes);
    const dots = new Dots(new DwellIndex([file]));
    const areas = Array.from(
      { length: dots.dwells.count },
      (_, place) => dwellArea(dots.dwells.at(place)) ?? [],
    );
    const numbers = [...dots.dwells.utc, ...areas.flat(2), ...placesOf(file).flat()];
    if (!numbers.every(Number.isFinite)) throw new Error('A time or a place is not a number.');
    jobPeriods([file]);

    const source = bytesSource('input', bytes);
    for await (const { view } of datedSegments(source, file.summary.days)) {
      if (view?.definition.kind === 'hrr') hrrImage(view);
    }
    const format = random() < 0.5 ? 'jsonl' : 'geojson';
    let text = '';
    for await (const piece of exportGmti(source, format)) text += piece;
    for (const json of format === 'jsonl' ? text.split('\n').filter(Boolean) : [text]) JSON.parse(json);
  },
};
