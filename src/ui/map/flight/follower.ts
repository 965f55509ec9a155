import type { Position } from '../../../geo/position';
import type { Channel } from '../../../mission/channel';
import type { Geometry } from '../../../mission/geometry/geometry';
import { outlineOf } from '../../../mission/geometry/outline';
import { chartFor, type Point } from '../view/chart';
import { type Extent, extentOf, middleOf, zoomToFit } from '../view/extent';
import type { MapController } from '../map-controller';
import { trackOf } from '../track/track';

/** The map moves when its subject comes this close to an edge. */
const EDGE_PIXELS = 28;
/** The whole track is framed with the footprint if that costs no more zoom levels than this. */
const ZOOM_SPARED_FOR_TRACK = 1.5;
/** A platform and a footprint that need a wider view than this are continents apart, and only one is followed. */
const WIDEST_FOLLOWED_ZOOM = 2;

/** What the sensor sees, or failing that whatever is known. */
export function footprintPlaces(geometry: Geometry): Position[] {
  const known = [geometry.center, ...(outlineOf(geometry)?.ring ?? geometry.corners)].filter(
    (place) => place !== null,
  );
  return known.length === 0 && geometry.sensor ? [geometry.sensor] : known;
}

function allPlaces(geometry: Geometry | null): Position[] {
  return geometry ? [...footprintPlaces(geometry), ...(geometry.sensor ? [geometry.sensor] : [])] : [];
}

const cornersOf = (extent: Extent | null): Point[] =>
  extent
    ? [
        [extent[0], extent[1]],
        [extent[2], extent[3]],
      ]
    : [];

/** Moves the map after the flight. It stays still for as long as it can: that is calmer, and costs nothing. */
export class Follower {
  /** Until the user picks a zoom, the map zooms out to keep the platform and its footprint in view. */
  choosesZoom = true;
  /** How much of this recording the map has been brought to. */
  private framed: 'nothing' | 'track' | 'all' = 'nothing';

  constructor(private readonly map: MapController) {}

  reset(): void {
    this.choosesZoom = true;
    this.framed = 'nothing';
  }

  /** Shows the whole track and the footprint. With `ifSmall`, a long track is left out. */
  frame(channel: Channel | null, geometry: Geometry | null, { ifSmall = false } = {}): void {
    const { map } = this;
    const places = allPlaces(geometry);
    const chart = places[0] ? chartFor(places[0][1], map.view.chart) : map.view.chart;
    const points = places.map(chart.toPlane);
    const near = extentOf(chart, points);
    const whole = extentOf(chart, [...points, ...cornersOf(channel && trackOf(channel, chart).extent())]);
    if (!whole) return;
    const zoom = (extent: Extent) => zoomToFit(extent, map.view.width, map.view.height);
    const tooLong = ifSmall && near && places.length > 1 && zoom(near) - zoom(whole) > ZOOM_SPARED_FOR_TRACK;
    map.fit(chart, tooLong ? near : whole, !ifSmall);
    this.framed = near ? 'all' : 'track';
  }

  /** Whether what it follows is in view. */
  sees(geometry: Geometry): boolean {
    const { view } = this.map;
    const [subject] = allPlaces(geometry);
    return !subject || view.contains(view.project(subject));
  }

  keepUp(channel: Channel | null, geometry: Geometry | null): void {
    const { map } = this;
    const places = allPlaces(geometry);
    const isFirstSight = this.framed === 'nothing' || (this.framed === 'track' && places.length > 0);
    if (isFirstSight) return this.frame(channel, geometry, { ifSmall: true });
    if (!places[0] || map.libre.isMoving()) return;
    const { view } = map;
    const chart = chartFor(places[0][1], view.chart);
    const inView = (place: Position) =>
      chart === view.chart && view.contains(view.project(place), -EDGE_PIXELS);
    if (places.every(inView)) return;

    const extent = extentOf(chart, places.map(chart.toPlane))!;
    const room = 3 * EDGE_PIXELS;
    const fitting = zoomToFit(extent, view.width - room, view.height - room);
    const isPlausible = fitting >= WIDEST_FOLLOWED_ZOOM;
    if (isPlausible && fitting >= view.zoom)
      map.moveTo(chart, middleOf(extent), view.zoom, map.glidesCheaply);
    else if (isPlausible && this.choosesZoom) map.fit(chart, extent, map.glidesCheaply);
    else if (!inView(places[0])) map.moveTo(chart, chart.toPlane(places[0]), view.zoom, map.glidesCheaply);
  }
}
