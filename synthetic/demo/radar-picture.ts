import { RADIANS, type Pose } from '../camera';
import { hash } from '../random';
import type { Film } from './film';
import { CROSSROADS, placeOf, type Point } from './layout';
import { clamp, type Raster } from './raster';
import { renderScene } from './render';
import { drawLabel } from './symbols';
import { View } from './view';

export const METRES_PER_PIXEL = 0.6;
/** The picture moves by whole pixels, so that its speckle stays on the ground and costs few bits. */
const PIXELS_PER_FRAME: Point = [-2, 2];
/** From this far above, a camera's picture is as good as a map. */
const MAPPING_HEIGHT = 200_000;

export const RADAR: Film = {
  width: 720,
  height: 540,
  rate: 5,
  seconds: 20,
  gop: 25,
  quality: 37,
  render(ground, seconds) {
    const picture = renderScene(ground, new View(mappingPoseAt(seconds), RADAR.width, RADAR.height), seconds);
    turnIntoEchoes(picture, centrePixelAt(seconds));
    drawLabel(picture);
    return picture;
  },
};

function centrePixelAt(seconds: number): Point {
  const frames = Math.round((seconds - RADAR.seconds / 2) * RADAR.rate);
  return [frames * PIXELS_PER_FRAME[0], frames * PIXELS_PER_FRAME[1]];
}

/** Straight down, with north at the top, as a SAR picture on the ground plane is. */
export function mappingPoseAt(seconds: number): Pose {
  const [east, north] = centrePixelAt(seconds);
  const [lon, lat] = placeOf([east * METRES_PER_PIXEL, north * METRES_PER_PIXEL]);
  const fieldOf = (pixels: number) =>
    (2 * Math.atan((pixels * METRES_PER_PIXEL) / 2 / MAPPING_HEIGHT)) / RADIANS;
  return {
    position: [lon, lat, CROSSROADS[2] + MAPPING_HEIGHT],
    ...{ heading: 0, pitch: 0, roll: 0, azimuth: 0, elevation: -90, sensorRoll: 0 },
    horizontalFov: fieldOf(RADAR.width),
    verticalFov: fieldOf(RADAR.height),
  };
}

/** Only the look of radar: smooth things (water, asphalt) and shadows are dark, crops grey, roofs bright. */
function turnIntoEchoes({ pixels, width }: Raster, [east, north]: Point): void {
  for (let index = 0, at = 0; at < pixels.length; index++, at += 3) {
    const [red, green, blue] = [pixels[at]!, pixels[at + 1]!, pixels[at + 2]!];
    const rough = clamp(((red + green) / 2 - blue) / 45) * (20 + 0.55 * green);
    const built = 230 * clamp(Math.max((red - green - 35) / 30, (blue - 160) / 40));
    const [x, y] = [(index % width) + east, Math.floor(index / width) - north];
    const speckle = 0.55 + 0.45 * (hash(x >> 1, y >> 1) + hash(y, x));
    pixels.fill((14 + Math.max(rough, built)) * speckle, at, at + 3);
  }
}
