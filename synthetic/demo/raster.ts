export type Colour = [red: number, green: number, blue: number];
export type Pixel = readonly [x: number, y: number, ...rest: number[]];

/** Called for each pixel that a shape touches, with how much of it is covered. */
type Paint = (index: number, cover: number, x: number, y: number) => void;

export const clamp = (value: number) => (value < 0 ? 0 : value > 1 ? 1 : value);

export function mix(a: Colour, b: Colour, share: number): Colour {
  return [a[0] + (b[0] - a[0]) * share, a[1] + (b[1] - a[1]) * share, a[2] + (b[2] - a[2]) * share];
}

export const brighten = (colour: Colour, by: number): Colour => [
  colour[0] * by,
  colour[1] * by,
  colour[2] * by,
];

/** An RGB picture, and shapes with smooth edges to draw on it. */
export class Raster {
  readonly pixels: Uint8ClampedArray;

  constructor(
    readonly width: number,
    readonly height: number,
  ) {
    this.pixels = new Uint8ClampedArray(width * height * 3);
  }

  blend(index: number, colour: Colour, cover: number, brightness = 1): void {
    const { pixels } = this;
    for (let channel = 0, at = index * 3; channel < 3; channel++, at++) {
      pixels[at] = pixels[at]! + (colour[channel]! * brightness - pixels[at]!) * cover;
    }
  }

  /** The polygon must be convex. */
  polygon(corners: Pixel[], paint: Paint): void {
    const inward = Math.sign(signedArea(corners));
    if (inward === 0) return;
    const edges = corners.map(([x, y], index) => {
      const [nextX, nextY] = corners[(index + 1) % corners.length]!;
      const scale = inward / Math.hypot(nextX - x, nextY - y);
      return { x, y, normalX: (y - nextY) * scale, normalY: (nextX - x) * scale };
    });
    this.cover(corners, 1, paint, (x, y) => {
      let inside = Infinity;
      for (const edge of edges)
        inside = Math.min(inside, (x - edge.x) * edge.normalX + (y - edge.y) * edge.normalY);
      // A little generous, so that no seam shows between faces that meet.
      return inside + 0.15;
    });
  }

  /** A line with round ends; a disc where both ends are one point. */
  stroke(from: Pixel, to: Pixel, radius: number, paint: Paint): void {
    const [dx, dy] = [to[0] - from[0], to[1] - from[1]];
    const lengthSquared = dx * dx + dy * dy || 1;
    this.cover([from, to], radius + 1, paint, (x, y) => {
      const share = clamp(((x - from[0]) * dx + (y - from[1]) * dy) / lengthSquared);
      return radius - Math.sqrt((x - from[0] - share * dx) ** 2 + (y - from[1] - share * dy) ** 2);
    });
  }

  private cover(
    around: Pixel[],
    margin: number,
    paint: Paint,
    depthInside: (x: number, y: number) => number,
  ): void {
    const { left, top, right, bottom } = boundsOf(around);
    const [endX, endY] = [Math.min(this.width, right + margin), Math.min(this.height, bottom + margin)];
    for (let y = Math.max(0, Math.floor(top - margin)); y < endY; y++) {
      for (let x = Math.max(0, Math.floor(left - margin)); x < endX; x++) {
        const cover = clamp(depthInside(x + 0.5, y + 0.5) + 0.5);
        if (cover > 0) paint(y * this.width + x, cover, x + 0.5, y + 0.5);
      }
    }
  }
}

export function boundsOf(points: Pixel[]) {
  const [xs, ys] = [points.map(([x]) => x), points.map(([, y]) => y)];
  return { left: Math.min(...xs), top: Math.min(...ys), right: Math.max(...xs), bottom: Math.max(...ys) };
}

/** Negative where the corners run anticlockwise on the screen. */
export function signedArea(corners: Pixel[]): number {
  return corners.reduce((sum, [x, y], index) => {
    const [nextX, nextY] = corners[(index + 1) % corners.length]!;
    return sum + (x * nextY - nextX * y) / 2;
  }, 0);
}
