export const ROW_HEIGHT = 22;
/** Browsers cannot lay out much more than this, so a longer table scrolls by more than a pixel per pixel. */
const TALLEST = 8_000_000;

/** Maps between the scroll position and the rows of a table that may be too tall to lay out. */
export function rowWindow(count: number, viewHeight: number) {
  const fullHeight = count * ROW_HEIGHT;
  const height = Math.min(fullHeight, TALLEST);
  const scale = fullHeight > TALLEST ? (fullHeight - viewHeight) / (height - viewHeight) : 1;
  return {
    height,
    /** The rows in view, and where the first one goes. */
    at(scrollTop: number) {
      const top = Math.max(0, Math.min(scrollTop, height - viewHeight));
      const first = Math.floor((top * scale) / ROW_HEIGHT);
      const end = Math.min(count, first + Math.ceil(viewHeight / ROW_HEIGHT) + 1);
      return { first, end, offset: top - (top * scale - first * ROW_HEIGHT) };
    },
    /** The scroll position that shows `row`: the present one if it does, or else with the row in the middle. */
    reveal(row: number, scrollTop: number): number {
      const y = row * ROW_HEIGHT - scrollTop * scale;
      if (y >= 0 && y + ROW_HEIGHT <= viewHeight) return scrollTop;
      return Math.max(0, Math.min(height - viewHeight, ((row + 0.5) * ROW_HEIGHT - viewHeight / 2) / scale));
    },
  };
}
