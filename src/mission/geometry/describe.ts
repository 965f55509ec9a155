import type { Pose } from '../../geo/camera';
import type { Geometry, GroundBasis } from './geometry';
import type { PositionBasis } from './projection';
import { visibleRange } from './visible-cone';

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

function kilometresSeen(camera: Pose, ground: Geometry['ground']): number {
  return Math.round(visibleRange(camera, ground.height) / 1000);
}

/** A sentence for a geometry that has no outline. */
export function whyNoFootprint({ offEarth, missing, camera, ground }: Geometry): string {
  if (offEarth) return 'No footprint: the metadata says that the view is off the Earth.';
  if (!camera)
    return `No footprint: too few corners were sent, and computing them needs ${missing.join(', ')}.`;
  if (camera.position[2] <= ground.height) return 'No footprint: the sensor is at or below the ground.';
  return `No footprint: the sensor sees no ground within ${kilometresSeen(camera, ground)} km.`;
}

/** A sentence on where a drawn footprint comes from. */
export function describeFootprint(geometry: Geometry): string {
  const { source, camera, ground, clipped, terrain } = geometry;
  if (source === 'reported' && !clipped) return 'Footprint as reported.';
  if (!camera) return 'Footprint as reported, without the corners that are unknown or off the Earth.';
  const from = geometry.aimedAtCenter
    ? 'around the reported centre, which the sensor angles contradict'
    : 'from the pose';
  const surface = terrain ? 'the terrain' : `level ground at ${GROUND_SOURCES[ground.basis]}`;
  const cut = clipped ? ` Clipped at ${kilometresSeen(camera, ground)} km.` : '';
  return `Footprint computed ${from}, on ${surface}.${cut}`;
}
