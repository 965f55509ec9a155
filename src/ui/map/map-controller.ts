import { MapLibreMap, setWorkerUrl } from 'maplibre-gl';
import workerUrl from 'maplibre-gl/dist/maplibre-gl-worker.mjs?worker&url';
import { createStore, type StoreApi } from 'zustand';
import type { Position } from '../../geo/position';
import { CanvasStack } from './layers/canvas-stack';
import { type Chart, chartFor, MERCATOR, nearestCopy, type Point } from './view/chart';
import { type Extent, extentOf, middleOf, zoomToFit } from './view/extent';
import { MapView } from './view/map-view';
import { PointerStack } from './layers/pointer-stack';
import { BLANK_STYLE, StyleStack } from './layers/style-stack';

setWorkerUrl(workerUrl);

const CLOSEST_ZOOM = 22;
const CLOSEST_FIT_ZOOM = 17;
/** Keeps what is fitted clear of the controls. */
const FIT_PADDING = 56;
const GLIDE_MILLISECONDS = 350;

function rendersInSoftware(libre: MapLibreMap): boolean {
  const gl = libre.getCanvas().getContext('webgl2');
  const name = gl?.getExtension('WEBGL_debug_renderer_info')?.UNMASKED_RENDERER_WEBGL;
  return name !== undefined && /swiftshader|llvmpipe|software|basic render/i.test(gl?.getParameter(name));
}

/** MapLibre with our own layers on it. The constructor throws where there is no WebGL. */
export class MapController {
  readonly libre: MapLibreMap;
  readonly views: StoreApi<MapView>;
  readonly styles: StyleStack;
  readonly canvases: CanvasStack;
  readonly pointers: PointerStack;
  /** With no GPU, each step of a glide takes the processor from the video. */
  readonly glidesCheaply: boolean;
  private chart = MERCATOR;

  constructor(basemap: HTMLElement, canvases: HTMLElement) {
    this.libre = new MapLibreMap({
      container: basemap,
      style: BLANK_STYLE,
      center: [0, 25],
      zoom: 0,
      maxZoom: CLOSEST_ZOOM,
      maxPitch: 0,
      dragRotate: false,
      touchPitch: false,
      attributionControl: false,
      fadeDuration: 0,
    });
    this.libre.touchZoomRotate.disableRotation();
    this.libre.keyboard.disableRotation();
    this.glidesCheaply = !rendersInSoftware(this.libre);
    this.views = createStore(() => this.readView());
    this.styles = new StyleStack(this.libre);
    this.canvases = new CanvasStack(canvases, () => this.view);
    this.pointers = new PointerStack(this.libre, () => this.view);
    this.libre.on('move', () => this.publishView());
    this.libre.on('resize', () => this.publishView());
  }

  get view(): MapView {
    return this.views.getState();
  }

  /** Brings all the places into view. A single place is centred, and zoomed to only from far away. */
  show(places: readonly Position[], { glide = true } = {}): void {
    if (!places[0]) return;
    const chart = chartFor(places[0][1], this.chart);
    this.fit(chart, extentOf(chart, places.map(chart.toPlane))!, glide);
  }

  fit(chart: Chart, extent: Extent, glide: boolean): void {
    const { width, height, zoom } = this.view;
    const room = (size: number) => Math.max(size / 2, size - 2 * FIT_PADDING, 1);
    const fitted = zoomToFit(extent, room(width), room(height));
    const wanted = fitted === Infinity ? Math.max(zoom, 13) : Math.min(fitted, CLOSEST_FIT_ZOOM);
    this.moveTo(chart, middleOf(extent), wanted, glide);
  }

  /** `center` is on the chart's plane. Only a short way is glided; a long one would be a blur. */
  moveTo(chart: Chart, center: Point, zoom: number, glide: boolean): void {
    const { view } = this;
    const x = nearestCopy(chart, center[0], view.center[0]);
    const isNear =
      view.contains(view.planeToScreen(x, center[1]), view.width) && Math.abs(zoom - view.zoom) < 3;
    const duration = glide && isNear && chart === this.chart ? GLIDE_MILLISECONDS : 0;
    this.chart = chart;
    this.libre.easeTo({ center: [x * 360 - 180, MERCATOR.toLonLat(center)[1]], zoom, duration });
    this.publishView();
  }

  private readView(): MapView {
    const { lng, lat } = this.libre.getCenter();
    const { width, height } = this.libre.getCanvas().style;
    const center = MERCATOR.toPlane([lng, lat]);
    return new MapView(this.chart, center, this.libre.getZoom(), parseFloat(width), parseFloat(height));
  }

  private publishView(): void {
    const view = this.readView();
    if (view.equals(this.view)) return;
    this.views.setState(view, true);
    this.canvases.repaint();
  }
}
