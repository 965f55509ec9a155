import type { Terrain } from '../../geo/terrain';
import { useTerrain } from '../../store/map/terrain';
import { canvasOf } from '../drawing/pixels';
import type { Scene } from '../map/layers/canvas-stack';
import { drawLines } from '../drawing/pen';
import { useCanvasLayer } from '../map/layers/use-canvas-layer';
import type { LayerSlot } from '../slots';

/** Few enough to draw while the map is dragged, whatever its size. */
const CELLS = 20_000;
/** The alpha given to a slope of 45°, and the most given to any. */
const CONTRAST = 200;
const DEEPEST_SHADE = 90;

/** Light from the north-west, as a translucent white and black that suits any basemap. */
function paintRelief({ context, view }: Scene, terrain: Terrain): void {
  const cell = Math.max(2, Math.sqrt((view.width * view.height) / CELLS));
  const [width, height] = [Math.ceil(view.width / cell), Math.ceil(view.height / cell)];
  if (width * height === 0) return;
  const heights = new Float32Array((width + 1) * (height + 1)).map((_, i) =>
    terrain.heightAt(...view.unproject([(i % (width + 1)) * cell, Math.floor(i / (width + 1)) * cell])),
  );
  const diagonal = Math.SQRT2 * cell * view.metresPerPixel;
  const data = new Uint8ClampedArray(width * height * 4);
  for (let i = 0; i < width * height; i++) {
    const northWest = i + Math.floor(i / width);
    const slope = (heights[northWest + width + 2]! - heights[northWest]!) / diagonal;
    data.fill(slope > 0 ? 255 : 0, i * 4, i * 4 + 3);
    data[i * 4 + 3] = Math.min(DEEPEST_SHADE, Math.abs(slope) * CONTRAST);
  }
  context.drawImage(canvasOf({ width, height, data }), 0, 0, width * cell, height * cell);
}

function ReliefLayer() {
  const { surface, tiles } = useTerrain();
  useCanvasLayer((scene) => {
    if (surface) paintRelief(scene, surface);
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
