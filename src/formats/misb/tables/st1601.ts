import { float, imapb, uint } from '../codecs/numbers';
import { array } from '../codecs/st1303';
import { text, uuid } from '../codecs/text';
import type { SetFormat } from '../item';
import { defineTable, REQUIRED } from '../table';

const pixelDeviation = imapb(0, 100, 4);
const groundDeviation = imapb(0, 650, 4);
const heightDeviation = imapb(0, 1000, 4);
const correlation = imapb(-1, 1, 4);

/** The Geo-Registration Local Set. Each array has a column for each tie point. */
export const ST1601: SetFormat = {
  table: defineTable([
    [1, 'Version', uint(1, 4), REQUIRED],
    [2, 'Algorithm Name', text(), REQUIRED],
    [3, 'Algorithm Version', text(), REQUIRED],
    [4, 'Tie Points in Pixels', array({ ...uint(1, 8), encode: uint(4).encode })],
    [5, 'Tie Points on the Ground', array(float(8))],
    [6, 'Second Image Name', text()],
    [7, 'Algorithm Configuration', uuid],
    [8, 'Tie Point Heights', array(float(8))],
    [9, 'Pixel Uncertainty', array(pixelDeviation, pixelDeviation, correlation)],
    [
      10,
      'Ground Uncertainty',
      array(groundDeviation, groundDeviation, correlation, heightDeviation, correlation, correlation),
    ],
  ]),
};
