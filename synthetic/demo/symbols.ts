import type { Colour, Pixel, Raster } from './raster';

/** Each letter is lines through points of a 4 by 6 grid, written as two digits: across, then down. */
const LETTERS: Record<string, string[]> = {
  S: ['41 30 10 01 02 13 33 44 45 36 16 05'],
  Y: ['00 23 40', '23 26'],
  N: ['06 00 46 40'],
  T: ['00 40', '20 26'],
  H: ['00 06', '40 46', '03 43'],
  E: ['40 00 06 46', '03 33'],
  I: ['10 30', '20 26', '16 36'],
  C: ['41 30 10 01 05 16 36 45'],
};
const LABEL = 'SYNTHETIC';
const GRID_PIXELS = 2;
const LETTER_PITCH = 6.5 * GRID_PIXELS;
const WHITE: Colour = [255, 255, 255];
const BLACK: Colour = [0, 0, 0];

type Line = [from: Pixel, to: Pixel];

function labelLines(left: number, top: number): Line[] {
  return [...LABEL].flatMap((letter, index) =>
    LETTERS[letter]!.flatMap((path) => {
      const points = path
        .split(' ')
        .map(([x, y]): Pixel => [
          left + index * LETTER_PITCH + Number(x) * GRID_PIXELS,
          top + Number(y) * GRID_PIXELS,
        ]);
      return points.slice(1).map((to, at): Line => [points[at]!, to]);
    }),
  );
}

/** Burns in the word that says this is no real flight. */
export function drawLabel(picture: Raster): void {
  const width = LABEL.length * LETTER_PITCH - 5;
  const [left, top] = [(picture.width - width) / 2, picture.height - 30];
  const middle = top + 3 * GRID_PIXELS;
  picture.stroke([left, middle], [left + width, middle], 13, (index, cover) =>
    picture.blend(index, [24, 28, 32], cover),
  );
  for (const line of labelLines(left, top))
    picture.stroke(...line, 0.9, (index, cover) => picture.blend(index, WHITE, cover));
}

export function drawCrosshair(picture: Raster): void {
  const [x, y] = [picture.width / 2, picture.height / 2];
  const arms = [
    [1, 0],
    [-1, 0],
    [0, 1],
    [0, -1],
  ] as const;
  for (const [colour, radius, opacity] of [
    [BLACK, 1.8, 0.35],
    [WHITE, 0.9, 1],
  ] as const) {
    for (const [dx, dy] of arms) {
      const paint = (index: number, cover: number) => picture.blend(index, colour, cover * opacity);
      picture.stroke([x + 10 * dx, y + 10 * dy], [x + 24 * dx, y + 24 * dy], radius, paint);
    }
  }
}
