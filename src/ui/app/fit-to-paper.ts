/** In CSS pixels: what both A4 and Letter leave in landscape, inside the margins. */
const PAPER = { width: 990, height: 730 };

/** Gives the print style the screen's present size, and the scale at which that fits one page. */
export function fitScreenToPaper(): void {
  const { style } = document.documentElement;
  style.setProperty('--screen-width', `${innerWidth}px`);
  style.setProperty('--screen-height', `${innerHeight}px`);
  style.setProperty('--print-scale', String(Math.min(PAPER.width / innerWidth, PAPER.height / innerHeight)));
}
