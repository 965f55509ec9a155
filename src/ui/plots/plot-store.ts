import { create } from 'zustand';
import type { ItemDefinition } from '../../formats/misb/item';
import type { Channel } from '../../mission/channel';
import type { ItemPath } from '../../mission/series';
import { onNextRecording } from '../../store/on-next-recording';

export interface Plot {
  id: string;
  channelId: string;
  path: ItemPath;
  definition: ItemDefinition;
  /** Which of the `--series-N` colours it keeps while others come and go. */
  color: number;
}

const COLORS = [1, 2, 3, 4, 5, 6];

export const usePlots = create<Plot[]>(() => []);

onNextRecording(() => usePlots.setState([], true));

export function isPlottable(definition: ItemDefinition | undefined): boolean {
  return definition?.codec.kind === 'number' || definition?.codec.kind === 'enumeration';
}

export function plotId(channel: Channel, path: ItemPath): string {
  return `${channel.id}/${path.join('/')}`;
}

export function removePlot(id: string): void {
  usePlots.setState((plots) => plots.filter((plot) => plot.id !== id), true);
}

export function togglePlot(channel: Channel, path: ItemPath, definition: ItemDefinition): void {
  const plots = usePlots.getState();
  const id = plotId(channel, path);
  if (plots.some((plot) => plot.id === id)) return removePlot(id);
  const free = COLORS.find((color) => !plots.some((plot) => plot.color === color));
  const color = free ?? COLORS[plots.length % COLORS.length]!;
  usePlots.setState([...plots, { id, channelId: channel.id, path, definition, color }], true);
}
