import type { LonLatHeight } from '../../src/geo/position';
import { advance, dot, offsetPlace, platformAxes, RADIANS, toEarthCentred, type Pose } from '../camera';
import type { Film } from './film';
import { CROSSROADS, placeOf, type Point } from './layout';
import { renderScene } from './render';
import { drawCrosshair, drawLabel } from './symbols';
import { CONVOY, DEMO_SECONDS, positionAt } from './traffic';
import { View } from './view';

export const DAYLIGHT: Film = {
  width: 960,
  height: 540,
  rate: 25,
  seconds: DEMO_SECONDS,
  gop: 75,
  quality: 31.5,
  render(ground, seconds) {
    const picture = renderScene(ground, viewAt(seconds), seconds);
    drawCrosshair(picture);
    drawLabel(picture);
    return picture;
  },
};

/** Microseconds since 1970 at the first frame: an afternoon, to suit the shadows. */
export const START_TIME = Date.parse('2025-07-15T22:10:00Z') * 1000;

const RADIUS = 700;
const HEIGHT_ABOVE_GROUND = 640;
const DEGREES_PER_SECOND = 4;
const FIRST_BEARING = 165;
const GRAVITY = 9.81;
export const GROUND_SPEED = RADIUS * DEGREES_PER_SECOND * RADIANS;

/** A level right turn about the crossroads. */
function platformAt(seconds: number) {
  const bearing = FIRST_BEARING + DEGREES_PER_SECOND * seconds;
  const above: LonLatHeight = [CROSSROADS[0], CROSSROADS[1], CROSSROADS[2] + HEIGHT_ABOVE_GROUND];
  return {
    position: offsetPlace(above, RADIUS * Math.sin(bearing * RADIANS), RADIUS * Math.cos(bearing * RADIANS)),
    heading: (bearing + 90) % 360,
    pitch: 2 + 0.5 * Math.sin(seconds / 2.3),
    roll: Math.atan(GROUND_SPEED ** 2 / (GRAVITY * RADIUS)) / RADIANS + 1.2 * Math.sin(seconds / 1.7),
  };
}

/** The gimbal's angles that put `target` in the middle of a level picture. */
function aim(platform: ReturnType<typeof platformAt>, target: Point) {
  const { forward, right, down } = platformAxes(platform);
  const sight = advance(toEarthCentred(placeOf(target)), toEarthCentred(platform.position), -1);
  const azimuth = Math.atan2(dot(sight, right), dot(sight, forward));
  const elevation = -Math.asin(dot(sight, down) / Math.hypot(...sight));

  const [pitch, roll] = [platform.pitch * RADIANS, platform.roll * RADIANS];
  const gravity = [
    -Math.sin(pitch),
    Math.cos(pitch) * Math.sin(roll),
    Math.cos(pitch) * Math.cos(roll),
  ] as const;
  const gravityAhead = gravity[0] * Math.cos(azimuth) + gravity[1] * Math.sin(azimuth);
  const gravityRight = gravity[1] * Math.cos(azimuth) - gravity[0] * Math.sin(azimuth);
  const gravityDown = gravityAhead * Math.sin(elevation) + gravity[2] * Math.cos(elevation);
  return {
    azimuth: (azimuth / RADIANS + 360) % 360,
    elevation: elevation / RADIANS,
    sensorRoll: (360 - Math.atan2(gravityRight, gravityDown) / RADIANS) % 360,
  };
}

/** The camera drifts along with the convoy, and zooms in while it passes through the village. */
export function poseAt(seconds: number): Pose {
  const platform = platformAt(seconds);
  const [east, north] = positionAt(CONVOY[1]!, seconds);
  const horizontalFov = 25 - 12 * Math.sin((Math.PI * seconds) / DEMO_SECONDS) ** 2;
  const halfHeight = (Math.tan((horizontalFov / 2) * RADIANS) * DAYLIGHT.height) / DAYLIGHT.width;
  return {
    ...platform,
    ...aim(platform, [0.62 * east, 0.62 * north - 12]),
    horizontalFov,
    verticalFov: (2 * Math.atan(halfHeight)) / RADIANS,
  };
}

export const viewAt = (seconds: number) => new View(poseAt(seconds), DAYLIGHT.width, DAYLIGHT.height);
