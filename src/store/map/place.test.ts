import { expect, it } from 'vitest';
import { solvedFlight } from '../../../synthetic/solved-flight';
import { stateAt } from '../../mission/state';
import { fixAt } from './place';

it('dates a position by its geometry, not by later packets that hold none', async () => {
  const items = (items, { number }) => {
    for (const tag of items.keys()) if (number > 2 && tag > 3) items.delete(tag);
  };
  const { mission } = await solvedFlight({ frames: 10, rate: 1, items });
  expect(fixAt(stateAt(mission, 9), [0.5, 0.5])).toMatchObject({ basis: 'corners', age: expect.closeTo(7) });
});
