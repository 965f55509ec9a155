import { mapColors } from '../../drawing/colors';
import type { MapView } from '../view/map-view';
import { clearSheet, type Sheet } from '../../drawing/pen';

export interface Scene extends Sheet {
  view: MapView;
}

export interface Painter {
  order: number;
  /** Whether it draws something that changes with the frame shown. */
  everyFrame: boolean;
  paint(scene: Scene): void;
}

interface SharedCanvas {
  element: HTMLCanvasElement;
  painters: Painter[];
  stale: boolean;
}

/**
 * 2D canvases above MapLibre's. What changes with every frame is drawn here: a MapLibre source would answer a
 * frame or two late, and repaint the whole basemap. Neighbours that change equally often share a canvas.
 */
export class CanvasStack {
  private painters: Painter[] = [];
  private canvases: SharedCanvas[] = [];
  private scheduled = false;

  constructor(
    private readonly container: HTMLElement,
    private readonly currentView: () => MapView,
  ) {}

  /** Returns the function that takes it away again. */
  add(painter: Painter): () => void {
    this.arrange([...this.painters, painter].sort((a, b) => a.order - b.order));
    return () => this.arrange(this.painters.filter((other) => other !== painter));
  }

  /** Painting waits for a microtask: after all other listeners of the change, yet in the same animation frame. */
  repaint(affects: (painter: Painter) => boolean = () => true): void {
    for (const canvas of this.canvases) canvas.stale ||= canvas.painters.some(affects);
    if (this.scheduled) return;
    this.scheduled = true;
    queueMicrotask(() => {
      this.scheduled = false;
      for (const canvas of this.canvases) if (canvas.stale) this.paint(canvas);
    });
  }

  private arrange(painters: Painter[]): void {
    const spare = this.canvases.map(({ element }) => element);
    this.painters = painters;
    this.canvases = [];
    for (const painter of painters) {
      const last = this.canvases.at(-1);
      if (last?.painters[0]!.everyFrame === painter.everyFrame) {
        last.painters.push(painter);
      } else {
        const element = spare.shift() ?? document.createElement('canvas');
        this.canvases.push({ element, painters: [painter], stale: true });
      }
    }
    this.container.replaceChildren(...this.canvases.map(({ element }) => element));
    this.repaint();
  }

  private paint(canvas: SharedCanvas): void {
    const view = this.currentView();
    const scene = { ...clearSheet(canvas.element, view.width, view.height, mapColors()), view };
    canvas.stale = false;
    for (const painter of canvas.painters) {
      scene.context.save();
      try {
        painter.paint(scene);
      } catch (error) {
        // One faulty layer must not take the others off the map.
        reportError(error);
      }
      scene.context.restore();
    }
  }
}
