import { type RefObject, useEffect, useRef, useState } from 'react';
import type { Channel } from '../../../mission/channel';
import { onGrowth } from '../../../store/map/growth';
import { usePlayhead } from '../../../store/playhead';
import { useRecording } from '../../../store/recording';
import { formatClock, formatElapsed } from '../../format/time';
import type { LayerSlot } from '../../slots';
import type { Scene } from '../layers/canvas-stack';
import { drawDot, drawLabel, drawLines } from '../../drawing/pen';
import { useChart } from '../map-context';
import type { Point } from '../view/chart';
import { useCanvasLayer } from '../layers/use-canvas-layer';
import { useMapPointer } from '../layers/use-map-pointer';
import { pickTrack } from './pick-track';
import { countVertices, hasGapBetween, TrackInView, trackOf } from './track';

/** The flown part is drawn once up to some row, and from there on with every frame, until that grows this long. */
const MOST_TAIL_VERTICES = 120;
/** Leaves room to step and scrub backwards without drawing the whole track again. */
const ROWS_LEFT_TO_TAIL = MOST_TAIL_VERTICES / 4;
/** A crowded track is its own background, and halos would triple its cost. */
const MOST_VERTICES_WITH_HALO = 2000;
/** While the index grows, the whole track is drawn again at most this often. */
const GROWTH_MILLISECONDS = 500;

const flownRow = (channel: Channel) => channel.rowAt(usePlayhead.getState().time);

function drawFlown(scene: Scene, lines: Point[][], halo: boolean): void {
  drawLines(scene, lines, { color: scene.colors.track, width: halo ? 2 : 1, halo });
}

/** A packet with gaps on both sides makes no line. */
function drawLonePoints(scene: Scene, lines: Point[][]): void {
  const isLone = (line: Point[]) => line.length === 2 && String(line[0]) === String(line[1]);
  for (const [point] of lines.filter(isLone)) drawDot(scene, point!, scene.colors.track, 2);
}

/** From the last packet to where the platform is drawn, which lies between packets. */
function lastStep({ channel, view }: TrackInView, row: number): Point[][] {
  const to = usePlayhead.getState().state?.geometry?.sensor;
  const from = channel.has(row) && channel.has(row + 1) && channel.geometry(row)?.sensor;
  return from && to && !hasGapBetween(channel, row, row + 1) ? [view.projectPath([from, to])] : [];
}

/** New rows are read a slice to a task, and the track is drawn when they all are. */
function useRepaintOnGrowth(channel: Channel, repaint: () => void): void {
  const chart = useChart();
  useEffect(() => {
    const index = trackOf(channel, chart);
    let nextSlice: ReturnType<typeof setTimeout> | undefined;
    function catchUp() {
      clearTimeout(nextSlice);
      if (!index.isBehind) return repaint();
      index.readOn();
      nextSlice = setTimeout(catchUp);
    }
    const stop = onGrowth(GROWTH_MILLISECONDS, catchUp);
    catchUp();
    return () => {
      stop();
      clearTimeout(nextSlice);
    };
  }, [channel, chart, repaint]);
}

function TrackLines({ channel, drawn }: { channel: Channel; drawn: RefObject<TrackInView | null> }) {
  const flown = useRef({ row: 0, halo: true });
  const repaintWhole = useCanvasLayer((scene) => {
    const track = (drawn.current = new TrackInView(channel, scene.view));
    const halo = countVertices(track.whole) <= MOST_VERTICES_WITH_HALO;
    const whole = track.toScreen(track.whole);
    flown.current = { row: Math.max(-1, flownRow(channel) - ROWS_LEFT_TO_TAIL), halo };
    drawLines(scene, whole, { color: scene.colors.track, width: halo ? 1.5 : 1, opacity: 0.42, halo });
    if (halo) drawLonePoints(scene, whole);
    drawFlown(scene, track.toScreen(track.lines(0, flown.current.row)), halo);
  });
  useRepaintOnGrowth(channel, repaintWhole);
  useCanvasLayer(
    (scene) => {
      const track = drawn.current;
      if (!track) return;
      const row = flownRow(channel);
      const tail = track.lines(flown.current.row, row);
      drawFlown(scene, [...track.toScreen(tail), ...lastStep(track, row)], flown.current.halo);
      if (row < flown.current.row || countVertices(tail) > MOST_TAIL_VERTICES) repaintWhole();
    },
    { everyFrame: true },
  );
  return null;
}

function timeLabel(time: number): string {
  const utc = useRecording.getState().mission?.utcAt(time) ?? null;
  return utc === null ? formatElapsed(time) : `${formatClock(utc)}Z`;
}

function SeekOnClick({ drawn }: { drawn: RefObject<TrackInView | null> }) {
  const [hover, setHover] = useState<Point | null>(null);
  const pick = (point: Point) =>
    drawn.current && pickTrack(drawn.current, point, usePlayhead.getState().time);
  useMapPointer({
    move: (pointer) => setHover(pointer && pick(pointer.point) && pointer.point),
    hits: ({ point }) => pick(point) !== null,
    click: ({ point }) => useRecording.getState().player?.seek(pick(point)!.time),
  });
  useCanvasLayer(
    (scene) => {
      const picked = hover && pick(hover);
      if (!picked) return;
      drawDot(scene, picked.point, scene.colors.track);
      drawLabel(scene, timeLabel(picked.time), [picked.point[0], picked.point[1] - 14], { align: 'center' });
    },
    { everyFrame: true },
  );
  return null;
}

function Track() {
  const channel = useRecording(({ mission }) => mission?.primary);
  const drawn = useRef<TrackInView | null>(null);
  if (!channel) return null;
  return (
    <>
      <TrackLines channel={channel} drawn={drawn} />
      <SeekOnClick drawn={drawn} />
    </>
  );
}

export default {
  id: 'track',
  label: 'Track',
  order: 50,
  visibility: 'on',
  Component: Track,
} satisfies LayerSlot;
