import { useCallback, useEffect, useState } from 'react';
import type { Terrain } from '../../geo/terrain';
import type { Channel } from '../../mission/channel';
import { CoverageGrid } from '../../mission/coverage/coverage-grid';
import { staresOf } from '../../mission/coverage/stares';
import { onGrowth } from '../../store/map/growth';
import { useHasFlight } from '../../store/map/map';
import { useTerrain } from '../../store/map/terrain';
import { useRecording } from '../../store/recording';
import { VIRIDIS } from '../drawing/colors';
import { formatDuration } from '../format/time';
import type { Scene } from '../map/layers/canvas-stack';
import { MapLegend } from '../map/layers/map-legend';
import { pixelGrid, pixelOf } from '../map/layers/pixel-grid';
import type { PaintSteps } from '../map/layers/sliced-painter';
import { useSlicedLayer } from '../map/layers/use-sliced-layer';
import type { LayerSlot } from '../slots';

/** The seconds at which each colour after the first starts. */
const STEPS = [2, 10, 60, 600];
const OPACITY = 0.5;
const CELL_PIXELS = 2;
const REFRESH_MILLISECONDS = 2000;

function* paintCoverage(scene: Scene, blocks: Channel['blocks'], terrain: Terrain | null): Generator<void> {
  const grid = pixelGrid(scene, CELL_PIXELS);
  const coverage = new CoverageGrid(grid.width, grid.height);
  for (const { block } of blocks) {
    for (const { ring, seconds } of staresOf(block, terrain)) {
      coverage.add(
        scene.view.projectPath(ring).map(([x, y]) => [x / CELL_PIXELS, y / CELL_PIXELS]),
        seconds,
      );
    }
    yield;
  }
  const palette = VIRIDIS.map((color) => pixelOf(color));
  coverage.totals().forEach((seconds, cell) => {
    if (seconds > 0) grid.pixels[cell] = palette[STEPS.findLastIndex((step) => seconds >= step) + 1]!;
  });
  grid.draw({ smooth: true });
}

const blocksSoFar = () => [...(useRecording.getState().mission?.primary?.blocks ?? [])];

function Coverage() {
  const terrain = useTerrain((state) => state.terrain);
  const [blocks, setBlocks] = useState(blocksSoFar);
  useEffect(() => onGrowth(REFRESH_MILLISECONDS, () => setBlocks(blocksSoFar)), []);
  useSlicedLayer(
    useCallback<PaintSteps>((scene) => paintCoverage(scene, blocks, terrain), [blocks, terrain]),
    OPACITY,
  );
  const labels = STEPS.map((seconds) => formatDuration(seconds));
  return <MapLegend name="Coverage" title="Time in view" colors={VIRIDIS} labels={labels} isRamp />;
}

export default {
  id: 'coverage',
  label: 'Coverage',
  order: 20,
  visibility: 'off',
  useAvailable: useHasFlight,
  Component: Coverage,
} satisfies LayerSlot;
