import type { Geometry, GroundBasis } from './geometry';
import type { PositionBasis } from './projection';
import { rangeLimit } from './range-limit';

export const BASIS_NAMES: Record<PositionBasis, string> = {
  corners: 'Reported corners',
  pose: 'Sensor pose',
  terrain: 'Terrain',
};

const GROUND_SOURCES: Record<GroundBasis, string> = {
  'ellipsoid-height': 'the reported height above the ellipsoid (tag 78)',
  'sea-level-height': 'the reported elevation (tag 25)',
  'slant-range': 'the end of the slant range (tag 21)',
  default: 'sea level, since no usable ground height or slant range was sent',
};

/** What a position on this basis assumes, and so what makes it wrong. */
export function describeAccuracy(basis: PositionBasis, { ground }: Geometry): string {
  switch (basis) {
    case 'corners':
      return 'Assumes flat ground between the four corners that were sent. Hills, buildings and lens distortion shift it.';
    case 'pose':
      return `Assumes level ground at ${GROUND_SOURCES[ground.basis]}. Errors in that height or in the sensor's angles shift it, most in shallow views.`;
    case 'terrain':
      return "The line of sight meets the elevation model. Buildings, trees and errors in the sensor's angles shift it.";
  }
}

/** A sentence for a geometry that has no outline. */
export function whyNoFootprint({ offEarth, missing, camera, ground }: Geometry): string {
  if (offEarth) return 'No footprint: the metadata says that the view is off the Earth.';
  if (!camera)
    return `No footprint: too few corners were sent, and computing them needs ${missing.join(', ')}.`;
  if (camera.position[2] <= ground.height) return 'No footprint: the sensor is at or below the ground.';
  const kilometres = Math.round(rangeLimit(camera, ground.height) / 1000);
  return `No footprint: the sensor sees no ground within ${kilometres} km.`;
}

/** A sentence on where a drawn footprint comes from. */
export function describeFootprint({ source, camera, ground, clipped, terrain }: Geometry): string {
  if (source === 'reported' && !clipped) return 'Footprint as reported.';
  if (!camera) return 'Footprint as reported, without the corners that are unknown or off the Earth.';
  const surface = terrain ? 'the terrain' : `level ground at ${GROUND_SOURCES[ground.basis]}`;
  const kilometres = Math.round(rangeLimit(camera, ground.height) / 1000);
  const cut = clipped ? ` Clipped at the horizon or ${kilometres} km.` : '';
  return `Footprint computed from the pose, on ${surface}.${cut}`;
}
