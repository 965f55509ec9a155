import { Mission } from '../../src/mission/mission';
import { resolveTime } from '../../src/ui/transport/resolve-time';
import type { FuzzTarget } from '../target';

const TYPED = [
  '1:02:03.5',
  '1h 2m 3s',
  '-1:00',
  '173006Z',
  '2024-05-14T19:30:06+02:00',
  '141730Z MAY 24',
  '1715707806033333',
];
const extent = { start: 0, end: 7200 };
const mission = Mission.bareClock(Date.UTC(2024, 4, 14, 17) * 1000, extent.end);

export const target: FuzzTarget = {
  seeds: () => TYPED.map((text) => new TextEncoder().encode(text)),
  read(bytes) {
    const time = resolveTime(new TextDecoder().decode(bytes), mission, extent, 100);
    if (typeof time === 'number' && !(time >= extent.start && time <= extent.end)) {
      throw new RangeError(`${time} is outside the recording.`);
    }
  },
};
