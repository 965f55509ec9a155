import { expect, test } from 'vitest';
import { missionOfPackets, packetsEachSecond } from '../../synthetic/klv-mission';
import { exportMetadata } from './metadata-formats';
import { reportText } from './report/report';

const MARK = { id: 'a', kind: 'point', name: 'Gate', note: '', coordinates: [[5, 6]], time: 4, utc: null };

async function textOf(format, end) {
  const mission = await missionOfPackets(packetsEachSecond(5, { 0: { 48: { 1: 1 } } }));
  const [marks, period] = [[{ ...MARK, marking: 'SECRET//NOFORN' }], { start: 0, end, every: 0 }];
  const pieces =
    format === 'report'
      ? reportText({ name: 'a', mission, period, marks, coordinates: 'dd', pictureAt: async () => null })
      : await exportMetadata(format, 'a', mission, period, marks);
  let text = '';
  for await (const piece of pieces) text += piece;
  return text;
}

test.each(['geojson', 'kml', 'report'])('%s is marked as high as the marks that it holds', async (format) => {
  expect(await textOf(format, 5)).toContain('SECRET//NOFORN');
  const withoutTheMark = await textOf(format, 2);
  expect(withoutTheMark).toContain('UNCLASSIFIED');
  expect(withoutTheMark).not.toContain('SECRET');
});
