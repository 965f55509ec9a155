export interface Size {
  width: number;
  height: number;
}

/** A place in the picture: 0 to 1 across and down, from its top left corner. */
export type PicturePoint = [u: number, v: number];

export interface Zoom {
  /** 1 fits the whole picture. */
  scale: number;
  /** What lies at the middle of the panel. */
  center: PicturePoint;
}

/** Where the picture lies in the panel, in CSS pixels from the panel's top left corner. */
export interface VideoView {
  panel: Size;
  /** Zoomed in, it reaches beyond the panel. */
  picture: Size & { left: number; top: number };
  zoom: Zoom;
  toScreen(u: number, v: number): [x: number, y: number];
  toPicture(x: number, y: number): PicturePoint;
}

export const WHOLE_PICTURE: Zoom = { scale: 1, center: [0.5, 0.5] };
export const LARGEST_SCALE = 16;

const clamp = (value: number, low: number, high: number) => Math.min(high, Math.max(low, value));

/** The zoom is held to what leaves no needless margin. */
export function viewOf(panel: Size, aspectRatio: number, zoom: Zoom): VideoView {
  const scale = clamp(zoom.scale, 1, LARGEST_SCALE);
  const width = Math.max(1, scale * Math.min(panel.width, panel.height * aspectRatio));
  const height = width / aspectRatio;
  const held = (center: number, visible: number) =>
    visible >= 1 ? 0.5 : clamp(center, visible / 2, 1 - visible / 2);
  const center: PicturePoint = [
    held(zoom.center[0], panel.width / width),
    held(zoom.center[1], panel.height / height),
  ];
  const left = panel.width / 2 - center[0] * width;
  const top = panel.height / 2 - center[1] * height;
  return {
    panel,
    picture: { left, top, width, height },
    zoom: { scale, center },
    toScreen: (u, v) => [left + u * width, top + v * height],
    toPicture: (x, y) => [(x - left) / width, (y - top) / height],
  };
}

/** Keeps what is at `x, y` in its place. */
export function zoomedBy(
  view: VideoView,
  factor: number,
  x = view.panel.width / 2,
  y = view.panel.height / 2,
): Zoom {
  const { scale: before, center } = view.zoom;
  const scale = clamp(before * factor, 1, LARGEST_SCALE);
  const [u, v] = view.toPicture(x, y);
  return { scale, center: [u + ((center[0] - u) * before) / scale, v + ((center[1] - v) * before) / scale] };
}

/** Moves the picture by so many pixels. */
export function pannedBy({ zoom, picture }: VideoView, dx: number, dy: number): Zoom {
  return { ...zoom, center: [zoom.center[0] - dx / picture.width, zoom.center[1] - dy / picture.height] };
}
