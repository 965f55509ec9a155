import { float, imapb, timeStamp, uint } from '../codecs/numbers';
import { array } from '../codecs/st1303';
import { enumeration } from '../codecs/words';
import type { SetFormat } from '../item';
import { BEARING, defineTable, DEGREES, HERTZ, METRES, PIXELS, SPEED, TIME } from '../table';

const grazing = imapb(0, 90, 2);
const squint = imapb(-90, 90, 2);
const direction = imapb(0, 360, 2);
const size = imapb(0, 1e6, 4);

/** The SAR Motion Imagery Local Set. */
export const ST1206: SetFormat = {
  table: defineTable([
    [1, 'Grazing Angle', grazing, DEGREES],
    [2, 'Ground Plane Squint Angle', squint, DEGREES],
    [3, 'Look Direction', enumeration(['Left', 'Right'])],
    [4, 'Image Plane', enumeration(['Slant', 'Ground', 'Other'])],
    [5, 'Range Resolution', size, METRES],
    [6, 'Cross-Range Resolution', size, METRES],
    [7, 'Range Pixel Size', size, METRES],
    [8, 'Cross-Range Pixel Size', size, METRES],
    [9, 'Image Rows', uint(2), PIXELS],
    [10, 'Image Columns', uint(2), PIXELS],
    [11, 'Range Direction Angle', direction, BEARING],
    [12, 'True North from Top Edge', direction, BEARING],
    [13, 'Range Layover Angle', direction, BEARING],
    [14, 'Ground Aperture Angular Extent', imapb(0, 90, 2), DEGREES],
    [15, 'Aperture Duration', uint(4), { unit: 'µs' }],
    [16, 'Ground Track Angle', direction, BEARING],
    [17, 'Minimum Detectable Velocity', imapb(0, 100, 2), SPEED],
    [18, 'True Pulse Repetition Frequency', imapb(0, 1e6, 4), HERTZ],
    [19, 'Pulse Repetition Frequency Scale Factor', imapb(0, 1, 2)],
    [20, 'Transmit Center Frequency', imapb(0, 1e12, 4), HERTZ],
    [21, 'Transmit Bandwidth', imapb(0, 1e11, 4), HERTZ],
    [22, 'Radar Cross Section Scale Polynomial', array(float(8))],
    [23, 'Reference Frame Time Stamp', timeStamp, TIME],
    [24, 'Reference Frame Grazing Angle', grazing, DEGREES],
    [25, 'Reference Frame Squint Angle', squint, DEGREES],
    [26, 'Reference Frame Range Direction Angle', direction, BEARING],
    [27, 'Reference Frame Layover Angle', direction, BEARING],
    [28, 'Document Version', uint(1)],
  ]),
};
