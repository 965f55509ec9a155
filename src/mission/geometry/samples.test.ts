import { describe, expect, it } from 'vitest';
import { metresBetween } from '../../../synthetic/camera';
import { hasShared, readShared } from '../../../synthetic/shared-samples';
import { bytesSource } from '../../formats/source/open-source';
import { Camera } from '../../geo/camera';
import { rayToHeight } from '../../geo/wgs84';
import { indexSource } from '../ingest/index-source';

async function channelOf(path) {
  const { primary } = await indexSource(bytesSource(path, readShared(`samples/${path}`)));
  return { primary, rows: Array.from({ length: primary.count }, (_, row) => row) };
}

describe.skipIf(!hasShared)('on the sample files', () => {
  it.each(['clean', 'offset-corners', 'pose-only', 'pose-only-mixed-heights', 'horizon', 'antimeridian'])(
    '%s gives its expected positions',
    async (name) => {
      const expected = JSON.parse(new TextDecoder().decode(readShared('samples/made/expected.json')));
      const { truth, metres = 1 } = expected[`${name}.ts`];
      const { primary, rows } = await channelOf(`made/${name}.ts`);
      for (const { precisionTime, sensor, center, corners } of truth) {
        const found = primary.geometry(rows.find((row) => primary.timeStamp(row) === precisionTime));
        const points = [found.sensor, found.center, ...found.corners];
        [sensor, center, ...corners].forEach((point, i) => {
          if (point) expect(metresBetween(points[i], point)).toBeLessThan(metres);
          else expect(points[i]).toBeNull();
        });
      }
    },
  );

  it('the pose of a real flight points a median of under 6 m from its reported centre', async () => {
    const { primary, rows } = await channelOf('public/truck.klv');
    const errors = rows.map((row) => {
      const { camera: pose, ground, center } = primary.geometry(row);
      const camera = new Camera(pose);
      return metresBetween(rayToHeight(camera.origin, camera.ray(0.5, 0.5), ground.height), center);
    });
    expect(errors.sort((a, b) => a - b)[errors.length >> 1]).toBeLessThan(6);
  });
});
