import { dot } from '../camera';
import { METRES_PER_TEXEL, SHADE, SHADE_OPACITY, TEXELS } from './ground';
import { Raster, signedArea } from './raster';
import { SCENERY } from './scenery';
import { shadowOf, SUN, type Ball, type Solid } from './solids';
import { vehicleAt, VEHICLES } from './traffic';
import type { View } from './view';

/** Nothing reaches further than this from its foot. */
const LARGEST_SOLID_METRES = 30;

/** What the camera sees at one moment. */
export function renderScene(ground: Raster, view: View, seconds: number): Raster {
  const picture = new Raster(view.width, view.height);
  for (let y = 0; y < view.height; y++) drawGroundRow(picture, ground, view, y);
  const vehicles = VEHICLES.map((vehicle) => vehicleAt(vehicle, seconds));
  for (const vehicle of inView(vehicles, view)) drawShadow(picture, vehicle, view);
  for (const solid of inView([...SCENERY, ...vehicles], view)) drawSolid(picture, solid, view);
  return picture;
}

function drawGroundRow({ pixels, width }: Raster, { pixels: texels }: Raster, view: View, y: number): void {
  const [eyeEast, eyeNorth, eyeUp] = view.eye;
  const [stepEast, stepNorth, stepUp] = view.axes.right;
  const [east, north, up] = view.ray(0.5, y + 0.5);
  const toTexel = (metres: number) =>
    Math.max(0, Math.min(TEXELS - 2, metres / METRES_PER_TEXEL + TEXELS / 2 - 0.5));
  for (let x = 0, out = y * width * 3; x < width; x++) {
    const reach = -eyeUp / (up + x * stepUp);
    const column = toTexel(eyeEast + (east + x * stepEast) * reach);
    const row = toTexel(eyeNorth + (north + x * stepNorth) * reach);
    const s = column - (column | 0);
    const t = row - (row | 0);
    for (let at = ((row | 0) * TEXELS + (column | 0)) * 3, end = at + 3; at < end; at++) {
      const near = texels[at]! * (1 - s) + texels[at + 3]! * s;
      const far = texels[at + TEXELS * 3]! * (1 - s) + texels[at + TEXELS * 3 + 3]! * s;
      pixels[out++] = near + (far - near) * t;
    }
  }
}

/** Furthest first. */
function inView(solids: Solid[], view: View): Solid[] {
  return solids
    .map((solid) => ({ solid, at: view.project([...solid.foot, 0]) }))
    .filter(({ at: [x, y, scale] }) => {
      const margin = LARGEST_SOLID_METRES * scale;
      return x > -margin && x < view.width + margin && y > -margin && y < view.height + margin;
    })
    .sort((a, b) => a.at[2] - b.at[2])
    .map(({ solid }) => solid);
}

function drawShadow(picture: Raster, { faces }: Solid, view: View): void {
  const covers = new Map<number, number>();
  for (const { corners } of faces) {
    const outline = corners.map((corner) => view.project(shadowOf(corner)));
    picture.polygon(outline, (index, cover) => covers.set(index, Math.max(cover, covers.get(index) ?? 0)));
  }
  for (const [index, cover] of covers) picture.blend(index, SHADE, cover * SHADE_OPACITY);
}

function drawSolid(picture: Raster, { faces, balls }: Solid, view: View): void {
  for (const { corners, colour } of faces) {
    const outline = corners.map((corner) => view.project(corner));
    const facesCamera = signedArea(outline) < 0;
    if (facesCamera) picture.polygon(outline, (index, cover) => picture.blend(index, colour, cover));
  }
  for (const ball of balls) drawBall(picture, ball, view);
}

function drawBall(picture: Raster, { centre, radius, colour }: Ball, view: View): void {
  const at = view.project(centre);
  const size = radius * at[2];
  const { forward, right, down } = view.axes;
  const [sunRight, sunDown, sunBehind] = [dot(SUN, right), dot(SUN, down), -dot(SUN, forward)];
  picture.stroke(at, at, size, (index, cover, x, y) => {
    const s = (x - at[0]) / size;
    const t = (y - at[1]) / size;
    const sunlight = s * sunRight + t * sunDown + Math.sqrt(Math.max(0, 1 - s * s - t * t)) * sunBehind;
    picture.blend(index, colour, cover, 0.82 + 0.36 * sunlight);
  });
}
