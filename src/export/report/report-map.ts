import type { Mark } from '../../formats/session/mark';
import { formatPosition, type CoordinateStyle } from '../../geo/coordinates';
import { LocalPlane } from '../../geo/local-plane';
import type { Position } from '../../geo/position';
import type { Geometry } from '../../mission/geometry/geometry';
import { outlineOf } from '../../mission/geometry/outline';
import type { Mission } from '../../mission/mission';
import { selectPackets, type Period } from '../selection';
import { html, type Html } from './html';

const [WIDTH, HEIGHT, MARGIN] = [720, 480, 44];
const TRACK_POINTS = 1500;
const FOOTPRINTS = 24;
const SMALLEST_EXTENT_METRES = 200;
const COLORS = { track: '#0873c4', center: '#d1500a', footprint: '#b87400', mark: '#07835a' };

type Project = (position: Position) => [x: number, y: number];

function sampleGeometry({ primary }: Mission, period: Period, count: number): Geometry[] {
  const selection = { ...period, every: (period.end - period.start) / count };
  return [...selectPackets(primary ? [primary] : [], selection)].flatMap(
    ({ channel, row }) => channel.geometry(row) ?? [],
  );
}

/** North is up at the first place. */
function fit(places: Position[]) {
  const plane = new LocalPlane(places[0]!);
  const points = places.map((place) => plane.toPlane(place)).filter(([east]) => !Number.isNaN(east));
  const extent = (axis: 0 | 1) => {
    const low = points.reduce((least, point) => Math.min(least, point[axis]), Infinity);
    const high = points.reduce((most, point) => Math.max(most, point[axis]), -Infinity);
    return { middle: (low + high) / 2, size: Math.max(SMALLEST_EXTENT_METRES, high - low) };
  };
  const [across, along] = [extent(0), extent(1)];
  const metresPerUnit = Math.max(across.size / (WIDTH - 2 * MARGIN), along.size / (HEIGHT - 2 * MARGIN));
  const project: Project = (position) => {
    const [east, north] = plane.toPlane(position);
    const [x, y] = [(east - across.middle) / metresPerUnit, (along.middle - north) / metresPerUnit];
    return [Number((WIDTH / 2 + x).toFixed(1)), Number((HEIGHT / 2 + y).toFixed(1))];
  };
  return { project, metresPerUnit, middle: plane.fromPlane([across.middle, along.middle]) };
}

/** A null breaks the line. */
function pathData(positions: (Position | null)[], project: Project): string {
  const points = positions
    .map((position) => position && project(position))
    .map((point) => (point && !Number.isNaN(point[0]) ? point : null));
  return points.map((point, index) => (point ? `${points[index - 1] ? 'L' : 'M'}${point}` : '')).join('');
}

function dot(position: Position | undefined, label: string | number, color: string, project: Project) {
  const [x, y] = position ? project(position) : [NaN, NaN];
  return (
    !Number.isNaN(x) &&
    html`<circle cx="${x}" cy="${y}" r="4" fill="${color}" stroke="#fff" /><text
        x="${x + 7}"
        y="${y - 5}"
        font-weight="600"
        >${label}</text
      >`
  );
}

function markShape({ kind, coordinates }: Mark, index: number, project: Project): Html {
  const outline = pathData(coordinates, project);
  return html`<path
      d="${outline}${outline && kind === 'area' ? 'Z' : ''}"
      stroke="${COLORS.mark}"
      stroke-width="2"
    />${dot(coordinates[0], index + 1, COLORS.mark, project)}`;
}

function scaleAndNorth(metresPerUnit: number): Html {
  const longest = (WIDTH / 5) * metresPerUnit;
  const power = 10 ** Math.floor(Math.log10(longest));
  const metres = [5, 2, 1].map((step) => step * power).find((length) => length <= longest)!;
  return html`<path
      d="M16,${HEIGHT - 20}v6h${Math.round(metres / metresPerUnit)}v-6M${WIDTH - 22},56v-26m-5,8l5,-8l5,8"
      stroke="#171d26"
      stroke-width="1.5"
    />
    <text x="22" y="${HEIGHT - 20}">${metres < 1000 ? `${metres} m` : `${metres / 1000} km`}</text>
    <text x="${WIDTH - 22}" y="24" text-anchor="middle">N</text>`;
}

/** The flight and the marks, numbered in the order given. It is drawn from the data alone, and needs no tiles. */
export function reportMap(mission: Mission, period: Period, marks: Mark[], style: CoordinateStyle): Html {
  const samples = sampleGeometry(mission, period, TRACK_POINTS);
  const track = samples.map(({ sensor }) => sensor);
  const trail = samples.map(({ center }) => center);
  const footprints = sampleGeometry(mission, period, FOOTPRINTS).map(
    (geometry) => outlineOf(geometry)?.ring ?? [],
  );
  const places = [
    ...trail,
    ...track,
    ...footprints.flat(),
    ...marks.flatMap(({ coordinates }) => coordinates),
  ].filter((place) => place !== null);
  if (places.length === 0) return html`<p class="quiet">The metadata gives no positions.</p>`;

  const { project, metresPerUnit, middle } = fit(places);
  const flown = track.filter((place) => place !== null);
  const key = (color: string, text: string) => html`<span style="color: ${color}">■</span> ${text} &nbsp; `;
  return html`<figure>
    <svg viewBox="0 0 ${WIDTH} ${HEIGHT}" role="img" aria-label="Map of the flight">
      ${footprints.map((ring) => html`<path d="${pathData(ring, project)}" stroke="${COLORS.footprint}" stroke-opacity="0.45" style="fill: #ffc53d1a" />`)}
      <path d="${pathData(trail, project)}" stroke="${COLORS.center}" stroke-width="1.5" />
      <path d="${pathData(track, project)}" stroke="${COLORS.track}" stroke-width="2.5" />
      ${dot(flown[0], 'Start', COLORS.track, project)} ${dot(flown.at(-1), 'End', COLORS.track, project)}
      ${marks.map((mark, index) => markShape(mark, index, project))} ${scaleAndNorth(metresPerUnit)}
    </svg>
    <figcaption>
      ${key(COLORS.track, 'Track')}${key(COLORS.center, 'Frame centre')}${key(COLORS.footprint, 'Footprints')}${marks.length > 0 && key(COLORS.mark, 'Marks')}
      The middle of the map is ${formatPosition(middle, style)} (WGS 84).
    </figcaption>
  </figure>`;
}
