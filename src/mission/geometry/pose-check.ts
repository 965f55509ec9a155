import type { Problem } from '../../formats/problem';
import { DEGREE } from '../../geo/angles';
import { Camera, PICTURE_CORNERS, type PicturePoint } from '../../geo/camera';
import type { LonLat } from '../../geo/position';
import { angleBetween, combine, dot, magnitude, subtract } from '../../geo/vector';
import { localAxes, toEcef } from '../../geo/wgs84';
import type { Geometry } from './geometry';

/** Honest systems differ by less: items are sampled at different moments, and the ground is not level. */
const LEAST_TOLERANCE = 2;
const TOLERANCE_IN_FIELDS_OF_VIEW = 0.5;

/** Degrees between where the pose looks at a place in the picture and where the sender puts that place. */
function disagreement(
  camera: Camera,
  ground: Geometry['ground'],
  at: PicturePoint,
  reported: LonLat,
): number {
  const ray = camera.ray(...at);
  const sight = subtract(toEcef(reported, ground.height), camera.origin);
  if (ground.basis !== 'default') return angleBetween(ray, sight) / DEGREE;
  // With no ground height, only the direction over the ground can be compared.
  const [, , down] = localAxes(camera.pose.position);
  const levelRay = combine(ray, 1, down, -dot(ray, down));
  const levelSight = combine(sight, 1, down, -dot(sight, down));
  return ((angleBetween(levelRay, levelSight) / DEGREE) * magnitude(levelRay)) / magnitude(ray);
}

function problem(subject: string, degrees: number): Problem {
  return {
    code: 'geometry-disagrees',
    severity: 'warning',
    subject,
    cause: `${subject} as reported and as computed from the sensor's position and angles differ by ${degrees.toFixed(1)}°.`,
    action: 'The reported position is shown. One of the two is wrong, so check positions against the map.',
  };
}

function toleranceOf({ pose }: Camera): number {
  return Math.max(LEAST_TOLERANCE, TOLERANCE_IN_FIELDS_OF_VIEW * Math.max(...pose.fieldOfView));
}

export function missesCenter(camera: Camera, ground: Geometry['ground'], center: LonLat): boolean {
  return disagreement(camera, ground, [0.5, 0.5], center) > toleranceOf(camera);
}

/** What is wrong, if the reported centre or corners are not where the pose points. */
export function checkAgainstPose(geometry: Geometry): Problem | null {
  const { ground, center, corners } = geometry;
  if (!geometry.camera) return null;
  const camera = new Camera(geometry.camera);
  if (center && geometry.centerSource === 'reported' && missesCenter(camera, ground, center)) {
    return problem('Frame centre', disagreement(camera, ground, [0.5, 0.5], center));
  }
  if (geometry.source !== 'reported') return null;
  const degrees = Math.max(
    ...corners.map((corner, i) => (corner ? disagreement(camera, ground, PICTURE_CORNERS[i]!, corner) : 0)),
  );
  return degrees > toleranceOf(camera) ? problem('Corners', degrees) : null;
}
