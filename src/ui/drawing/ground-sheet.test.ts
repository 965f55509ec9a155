import { describe, expect, it } from 'vitest';
import { offsetPlace } from '../../../synthetic/camera';
import { makeRecording } from '../../../synthetic/recording';
import { bytesSource } from '../../formats/source/open-source';
import { indexSource } from '../../mission/ingest/index-source';
import { viewOf, WHOLE_PICTURE } from '../video/view';
import { groundInPicture } from './ground-sheet';

const { bytes, frames } = await makeRecording({ video: 'none', frames: 3 });
const { primary } = await indexSource(bytesSource('flight.ts', bytes));
const ground = groundInPicture(
  viewOf({ width: 800, height: 450 }, 16 / 9, WHOLE_PICTURE),
  primary.geometry(0),
);
const [{ center, corners, pose }] = frames;
const near = (...pixel) => pixel.map((value) => expect.closeTo(value, 0));

describe('the ground in the picture', () => {
  it('has the footprint’s top edge along the top', () => {
    const [line] = ground.projectLine([corners[0], corners[1]]);
    expect([line[0], line.at(-1)]).toEqual([near(0, 0), near(800, 0)]);
  });

  it('takes a line that ends behind the camera off the bottom, and no further', () => {
    const parts = ground.projectLine([center, offsetPlace(pose.position, 150_000, 0)]);
    expect(parts).toHaveLength(1);
    expect(parts[0][0]).toEqual(near(400, 225));
    expect(parts[0].at(-1)[1]).toBeGreaterThan(450);
  });
});
