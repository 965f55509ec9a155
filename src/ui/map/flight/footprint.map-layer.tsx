import { useEffect } from 'react';
import type { LonLat } from '../../../geo/position';
import type { Geometry } from '../../../mission/geometry/geometry';
import { type Outline, outlineOf } from '../../../mission/geometry/outline';
import { useMapLayers } from '../../../store/map/map';
import { usePlayhead } from '../../../store/playhead';
import type { LayerSlot } from '../../slots';
import type { Scene } from '../layers/canvas-stack';
import { drawDot, drawLines, fillRing } from '../../drawing/pen';
import { useMap } from '../map-context';
import { useGeometryLayer } from './shown-geometry';

const DASH = [4, 5];

/** The sides that are edges of the picture, rather than where its view was cut short. */
function trueEdges(ring: LonLat[], { cutEdge }: Outline): LonLat[][] {
  const cutFrom = new Set(cutEdge.slice(0, -1));
  const edges: LonLat[][] = [[]];
  for (const point of ring) {
    edges.at(-1)!.push(point);
    if (cutFrom.has(point)) edges.push([]);
  }
  return edges.filter((edge) => edge.length > 1);
}

function drawFootprint(scene: Scene, geometry: Geometry, current: boolean, filled: boolean): void {
  const { view } = scene;
  const color = scene.colors.footprint;
  const outline = outlineOf(geometry);
  if (!outline) {
    for (const corner of geometry.corners) if (corner) drawDot(scene, view.project(corner), color, 2.5);
    return;
  }
  // A ring round a pole makes a detour to it, which only a cylindrical map needs.
  const ring = outline.ring.filter(([, lat]) => view.chart.wraps || Math.abs(lat) < 90);
  const points = view.projectPath(ring);
  if (!current) return drawLines(scene, [points], { color, dash: DASH });
  if (filled) fillRing(scene, points, color, 0.1);
  drawLines(
    scene,
    trueEdges(ring, outline).map((edge) => view.projectPath(edge)),
    { color },
  );
  drawLines(scene, [view.projectPath(outline.cutEdge)], { color, dash: DASH });
  drawLines(scene, [view.projectPath(outline.topEdge)], { color, width: 4 });
}

/** For scripts that wait for the footprint, such as the benchmark. */
function useDrawnAttribute(): void {
  const panel = useMap().libre.getContainer().parentElement!;
  const isDrawn = usePlayhead(({ state }) => Boolean(state?.geometry && outlineOf(state.geometry)));
  useEffect(() => {
    if (!isDrawn) return;
    panel.dataset.footprint = 'drawn';
    return () => panel.removeAttribute('data-footprint');
  }, [panel, isDrawn]);
}

function Footprint() {
  useDrawnAttribute();
  // The fill would tint the video that is draped there.
  const isDraped = useMapLayers(({ shown }) => shown.drape === true);
  useGeometryLayer((scene, geometry, current) => drawFootprint(scene, geometry, current, !isDraped));
  return null;
}

export default {
  id: 'footprint',
  label: 'Footprint',
  order: 72,
  visibility: 'on',
  Component: Footprint,
} satisfies LayerSlot;
