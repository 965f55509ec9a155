import { type Settings, useSettings } from '../../store/settings';
import { tokenColor } from '../kit/theme';

type Theme = Settings['theme'];

const GROUND_COLORS = {
  dark: { sea: '#0a121d', land: '#1b222b', border: '#414c59', grid: '#8fa3bb', overlay: '#e391c1' },
  light: { sea: '#d7e3ee', land: '#f6f5f1', border: '#b6b9bf', grid: '#44566b', overlay: '#a03a7c' },
};

/** From least to most, with the dark end lifted. It reads in order on dark and light maps, and to colour-blind eyes. */
export const VIRIDIS = ['#5b6ac4', '#2f8fa6', '#22a884', '#7ad151', '#fde725'];

function readColors(theme: Theme) {
  const probe = document.body.appendChild(document.createElement('span'));
  probe.dataset.theme = theme;
  const token = (name: string) => tokenColor(`--${name}`, probe);
  const colors = {
    ...GROUND_COLORS[theme],
    platform: token('data-platform'),
    track: token('data-track'),
    footprint: token('data-footprint'),
    center: token('data-center'),
    target: token('data-target'),
    gmti: token('data-gmti'),
    markup: token('data-markup'),
    pass: token('data-pass'),
    halo: token('data-halo'),
    accent: token('accent'),
    text: token('text'),
    mutedText: token('text-muted'),
    fontFamily: token('font-sans'),
  };
  probe.remove();
  return colors;
}

export type MapColors = ReturnType<typeof readColors>;

const colorsByTheme: Partial<Record<Theme, MapColors>> = {};

/** They keep the screen's theme on paper, since a canvas that is repainted while printing comes out opaque. */
export function mapColors(theme: Theme = useSettings.getState().theme): MapColors {
  return (colorsByTheme[theme] ??= readColors(theme));
}

export function useMapColors(): MapColors {
  return mapColors(useSettings(({ theme }) => theme));
}
