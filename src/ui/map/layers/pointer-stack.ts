import type { MapLibreMap, MapMouseEvent } from 'maplibre-gl';
import type { LonLat } from '../../../geo/position';
import type { Point } from '../view/chart';
import type { MapView } from '../view/map-view';

export interface MapPointer {
  point: Point;
  place: LonLat;
  view: MapView;
}

export interface PointerHandlers {
  /** Every layer hears every move, and null when the pointer leaves. */
  move?(pointer: MapPointer | null): void;
  /** Whether the layer has something to click here. The topmost that has sets the cursor and gets the click. */
  hits?(pointer: MapPointer): boolean;
  click?(pointer: MapPointer): void;
  /** The CSS cursor over a hit; a hand if not given. */
  cursor?: string;
}

type Listener = PointerHandlers & { order: number };

export class PointerStack {
  private listeners: Listener[] = [];
  private clickTaken = false;

  constructor(map: MapLibreMap, currentView: () => MapView) {
    const locate = ({ point: { x, y } }: MapMouseEvent): MapPointer => {
      const view = currentView();
      return { point: [x, y], place: view.unproject([x, y]), view };
    };
    map.on('mousemove', (event) => {
      const pointer = locate(event);
      this.move(pointer);
      const top = map.isMoving() ? undefined : this.topHit(pointer);
      map.getCanvas().style.cursor = top ? (top.cursor ?? 'pointer') : '';
    });
    map.on('mouseout', () => this.move(null));
    map.on('click', (event) => {
      const pointer = locate(event);
      const top = this.topHit(pointer);
      this.clickTaken = top !== undefined || (this.clickTaken && event.originalEvent.detail > 1);
      top?.click?.(pointer);
    });
    // A double click that ends a drawing should not also zoom.
    map.on('dblclick', (event) => this.clickTaken && event.preventDefault());
  }

  /** Returns the function that takes it away again. */
  add(listener: Listener): () => void {
    this.listeners = [...this.listeners, listener].sort((a, b) => b.order - a.order);
    return () => void (this.listeners = this.listeners.filter((other) => other !== listener));
  }

  private move(pointer: MapPointer | null): void {
    for (const listener of this.listeners) listener.move?.(pointer);
  }

  private topHit(pointer: MapPointer): Listener | undefined {
    return this.listeners.find((listener) => listener.hits?.(pointer));
  }
}
