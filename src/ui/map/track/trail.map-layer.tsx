import type { LonLat } from '../../../geo/position';
import { usePlayhead } from '../../../store/playhead';
import type { LayerSlot } from '../../slots';
import type { Scene } from '../layers/canvas-stack';
import { drawLines } from '../../drawing/pen';
import { useCanvasLayer } from '../layers/use-canvas-layer';
import { trailBefore } from './trail';

/** From the oldest part to the newest. */
const OPACITIES = [0.2, 0.4, 0.6, 0.85];

function unbroken(places: (LonLat | null)[]): LonLat[][] {
  const runs: LonLat[][] = [[]];
  for (const place of places) {
    if (place) runs.at(-1)!.push(place);
    else runs.push([]);
  }
  return runs.filter((run) => run.length > 1);
}

function drawTrail(scene: Scene): void {
  const { state } = usePlayhead.getState();
  const channel = state?.mission.primary;
  if (!state?.geometry || !channel?.has(state.row)) return;
  const trail = [...trailBefore(channel, state.row), state.geometry.center];
  const length = Math.ceil(trail.length / OPACITIES.length);
  OPACITIES.forEach((opacity, part) => {
    const runs = unbroken(trail.slice(part * length, (part + 1) * length + 1));
    const lines = runs.map((run) => scene.view.projectPath(run));
    drawLines(scene, lines, { color: scene.colors.center, width: 1, opacity, halo: false });
  });
}

function Trail() {
  useCanvasLayer(drawTrail, { everyFrame: true });
  return null;
}

export default {
  id: 'trail',
  label: 'Frame centre trail',
  order: 70,
  visibility: 'on',
  Component: Trail,
} satisfies LayerSlot;
