/** The ST 0601 items that geometry is made from. */
export const TAG = {
  heading: 5,
  pitch: 6,
  roll: 7,
  imageSourceSensor: 11,
  sensorLatitude: 13,
  sensorLongitude: 14,
  sensorAltitude: 15,
  horizontalFov: 16,
  verticalFov: 17,
  sensorAzimuth: 18,
  sensorElevation: 19,
  sensorRoll: 20,
  slantRange: 21,
  centerLatitude: 23,
  centerLongitude: 24,
  centerElevation: 25,
  /** Latitude then longitude, for each of four corners. */
  firstCornerOffset: 26,
  sensorEllipsoidHeight: 75,
  centerEllipsoidHeight: 78,
  /** Likewise. */
  firstCorner: 82,
  fullPitch: 90,
  fullRoll: 91,
  sensorEllipsoidHeightExtended: 104,
} as const;

/** Whether an item says where the sensor is or looks: its position, its angles, the centre or a corner. */
export function isViewTag(tag: number): boolean {
  const isPoseOrOffset = tag >= TAG.sensorLatitude && tag < TAG.firstCornerOffset + 8;
  return isPoseOrOffset || (tag >= TAG.firstCorner && tag < TAG.firstCorner + 8);
}
