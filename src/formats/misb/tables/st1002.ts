import { float, oid, timeStamp, uint } from '../codecs/numbers';
import { pack } from '../codecs/packs';
import { nestedSet } from '../codecs/sets';
import { deviationsAndCorrelations } from '../codecs/st1010';
import { array } from '../codecs/st1303';
import type { Codec, SetFormat } from '../item';
import { defineTable, DISTANCE, METRES, PIXELS, REPEATS, TIME } from '../table';
import { expectNumber } from '../values';

const real = float(8);

const imageKind: Codec = {
  ...oid,
  kind: 'flags',
  describe(value) {
    const bits = expectNumber(value);
    const source = bits & 0x40 ? 'Range sensor' : 'Computed';
    const data = ['perspective', 'depth'][(bits >> 3) & 7] ?? 'undefined data type';
    const compression = ['uncompressed', 'planar fit'][bits & 7] ?? 'undefined compression';
    return `${source}, ${data}, ${compression}`;
  },
};

const ST1202: SetFormat = {
  table: defineTable([
    [1, 'X Equation Numerator, X Factor', real],
    [2, 'X Equation Numerator, Y Factor', real],
    [3, 'X Equation Numerator, Constant', real],
    [4, 'Y Equation Numerator, X Factor', real],
    [5, 'Y Equation Numerator, Y Factor', real],
    [6, 'Y Equation Numerator, Constant', real],
    [7, 'Denominator, X Factor', real],
    [8, 'Denominator, Y Factor', real],
    [9, 'SDCC-FLP', deviationsAndCorrelations],
    [10, 'Version', uint(1, 2)],
    [11, 'Transformation Type', uint(1)],
  ]),
};

const section = pack(
  [
    ['x', 'Section X', 'prefixed', oid],
    ['y', 'Section Y', 'prefixed', oid],
    ['ranges', 'Ranges', 'prefixed', array(real)],
    ['uncertainties', 'Uncertainties', 'prefixed', array(real)],
    ['planeScaleX', 'Plane X Scale', 'prefixed', real],
    ['planeScaleY', 'Plane Y Scale', 'prefixed', real],
    ['planeConstant', 'Plane Constant', 'prefixed', real],
  ],
  { least: 4 },
);

/** The Range Image Local Set. */
export const ST1002: SetFormat = {
  table: defineTable([
    [1, 'Precision Time Stamp', timeStamp, TIME],
    [11, 'Version', oid],
    [12, 'Range Image Kind', imageKind],
    [13, 'Single Point Range', real, DISTANCE],
    [14, 'Single Point Range Uncertainty', real, METRES],
    [15, 'Single Point Row', real, PIXELS],
    [16, 'Single Point Column', real, PIXELS],
    [17, 'Sections in X', oid],
    [18, 'Sections in Y', oid],
    [19, 'Generalized Transformation', nestedSet(() => ST1202)],
    [20, 'Section Data', section, REPEATS],
    [21, 'CRC-16', uint(2)],
  ]),
};
