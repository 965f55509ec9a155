import { int, oid, timeStamp, uint } from '../codecs/numbers';
import type { SetFormat } from '../item';
import { defineTable, PIXELS, REQUIRED, TIME } from '../table';

const size = uint(1, 4);
const position = int(1, 4);
const REQUIRED_PIXELS = { ...PIXELS, ...REQUIRED };

/** The Composite Imaging Local Set. */
export const ST1602: SetFormat = {
  table: defineTable([
    [1, 'Precision Time Stamp', timeStamp, TIME],
    [2, 'Version', oid, REQUIRED],
    [3, 'Source Image Rows', size, PIXELS],
    [4, 'Source Image Columns', size, PIXELS],
    [5, 'Source Area Rows', size, PIXELS],
    [6, 'Source Area Columns', size, PIXELS],
    [7, 'Source Area X', position, PIXELS],
    [8, 'Source Area Y', position, PIXELS],
    [9, 'Sub-Image Rows', size, REQUIRED_PIXELS],
    [10, 'Sub-Image Columns', size, REQUIRED_PIXELS],
    [11, 'Sub-Image X', position, REQUIRED_PIXELS],
    [12, 'Sub-Image Y', position, REQUIRED_PIXELS],
    [13, 'Active Sub-Image Rows', size, PIXELS],
    [14, 'Active Sub-Image Columns', size, PIXELS],
    [15, 'Active Sub-Image X Offset', position, PIXELS],
    [16, 'Active Sub-Image Y Offset', position, PIXELS],
    [17, 'Transparency', uint(1)],
    [18, 'Z-Order', uint(1), REQUIRED],
  ]),
};
