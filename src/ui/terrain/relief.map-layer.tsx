import { useCallback } from 'react';
import type { Terrain } from '../../geo/terrain';
import { useTerrain } from '../../store/map/terrain';
import type { Scene } from '../map/layers/canvas-stack';
import { drawLines } from '../drawing/pen';
import { pixelGrid, pixelOf } from '../map/layers/pixel-grid';
import type { PaintSteps } from '../map/layers/sliced-painter';
import { useCanvasLayer } from '../map/layers/use-canvas-layer';
import { useSlicedLayer } from '../map/layers/use-sliced-layer';
import type { LayerSlot } from '../slots';

const CELL_PIXELS = 3;
/** The opacity given to a slope of 45°, and the most given to any. */
const CONTRAST = 0.8;
const DEEPEST_SHADE = 0.35;
const SHADE_STEPS = 64;

const shades = (color: string) =>
  Array.from({ length: SHADE_STEPS + 1 }, (_, step) => pixelOf(color, (DEEPEST_SHADE * step) / SHADE_STEPS));
const [LIT, SHADED] = [shades('#ffffff'), shades('#000000')];

/** Light from the north-west, as a translucent white and black that suits any basemap. */
function* paintRelief(scene: Scene, terrain: Terrain | null): Generator<void> {
  if (!terrain) return;
  const { view } = scene;
  const grid = pixelGrid(scene, CELL_PIXELS);
  const diagonal = Math.SQRT2 * CELL_PIXELS * view.metresPerPixel;
  const heightsAlong = (row: number) =>
    Array.from({ length: grid.width + 1 }, (_, column) =>
      terrain.heightAt(...view.unproject([column * CELL_PIXELS, row * CELL_PIXELS])),
    );
  let above = heightsAlong(0);
  for (let row = 0; row < grid.height; row++) {
    const below = heightsAlong(row + 1);
    for (let column = 0; column < grid.width; column++) {
      const slope = (below[column + 1]! - above[column]!) / diagonal || 0;
      const depth = Math.min(1, (Math.abs(slope) * CONTRAST) / DEEPEST_SHADE);
      grid.pixels[row * grid.width + column] = (slope > 0 ? LIT : SHADED)[Math.round(depth * SHADE_STEPS)]!;
    }
    above = below;
    yield;
  }
  grid.draw({ smooth: true });
}

function ReliefLayer() {
  const { surface, tiles } = useTerrain();
  useSlicedLayer(useCallback<PaintSteps>((scene) => paintRelief(scene, surface), [surface]));
  useCanvasLayer((scene) => {
    const borders = tiles.map(({ corners }) => scene.view.projectPath([...corners, corners[0]!]));
    drawLines(scene, borders, { color: scene.colors.mutedText, width: 1, dash: [4, 4], halo: false });
  });
  return null;
}

export default {
  id: 'relief',
  label: 'Terrain relief',
  order: 11,
  visibility: 'on',
  useAvailable: () => useTerrain(({ surface }) => surface !== null),
  Component: ReliefLayer,
} satisfies LayerSlot;
