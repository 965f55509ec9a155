import { create } from 'zustand';
import { useSettings, type Settings } from '../../store/settings';

const printing = matchMedia('print');

/** The theme in force: the chosen one, or light on paper. Whatever paints with `tokenColor` should follow it. */
export const useTheme = create<Settings['theme']>(() => 'dark');

function applyTheme(): void {
  const theme = printing.matches ? 'light' : useSettings.getState().theme;
  document.documentElement.dataset.theme = theme;
  useTheme.setState(theme, true);
}

applyTheme();
useSettings.subscribe(applyTheme);
printing.addEventListener('change', applyTheme);

/** A colour of tokens.css, such as `--data-track`, for a canvas or the map. Read it once per theme, not per frame. */
export function tokenColor(name: `--${string}`, element: Element = document.documentElement): string {
  return getComputedStyle(element).getPropertyValue(name).trim();
}
