import type { Mark } from '../../formats/session/mark';
import { formatPosition, type CoordinateStyle } from '../../geo/coordinates';
import type { Finding } from '../../mission/findings';
import type { Mission } from '../../mission/mission';
import { stateAt } from '../../mission/state';
import { isoTime } from '../iso-time';
import { bannerOf } from '../marking';
import { marksWithin } from '../marks';
import type { Period } from '../selection';
import { html, type Html } from './html';
import { reportMap } from './report-map';
import { STYLE } from './style';

export interface ReportRequest {
  name: string;
  mission: Mission;
  period: Period;
  /** Each with its time on this mission's timeline, or null. */
  marks: Mark[];
  coordinates: CoordinateStyle;
  /** Gives the frame at a time as a `data:` URL, where there is one. */
  pictureAt(time: number): Promise<string | null>;
}

/** Mission ID, Platform Designation, Image Source Sensor, Platform Tail Number and Call Sign. */
const IDENTITY_TAGS = [3, 10, 11, 4, 59];
const PLACES_NAMED = 6;
const POLICY = "default-src 'none'; img-src data:; style-src 'unsafe-inline'";

const utcText = (utc: number | null) => isoTime(utc)?.replace(/T(.{12}).*/, ' $1 UTC');
const secondsText = (seconds: number) => `${seconds.toFixed(2)} s`;
const facts = (rows: [string, string | false | undefined][]) =>
  html`<dl>
    ${rows.map(
      ([term, value]) =>
        value &&
        html`<dt>${term}</dt>
          <dd>${value}</dd>`,
    )}
  </dl>`;

function overview({ mission, period: { start, end } }: ReportRequest): Html {
  const identity = stateAt(mission, Math.min(end, Math.max(start, 0)))
    .items.filter(({ tag, value }) => IDENTITY_TAGS.includes(tag) && typeof value === 'string')
    .map(({ definition, value }): [string, string] => [definition?.name ?? '', String(value)]);
  return facts([
    ['From', utcText(mission.utcAt(start))],
    ['To', utcText(mission.utcAt(end))],
    ['Part of the recording', `${secondsText(start)} to ${secondsText(end)}`],
    ...identity,
  ]);
}

async function markEntry(request: ReportRequest, mark: Mark, index: number): Promise<Html> {
  const { kind, name, note, time, coordinates } = mark;
  const picture = time === null ? null : await request.pictureAt(time);
  const places = coordinates
    .slice(0, PLACES_NAMED)
    .map((place) => formatPosition(place, request.coordinates));
  return html`<article>
    ${picture && html`<img src="${picture}" alt="The frame of ${name}" />`}
    <div>
      <h3>${index + 1}. ${name}</h3>
      ${facts([
        ['Time', time === null ? (mark.utc ?? false) : utcText(request.mission.utcAt(time))],
        ['Elapsed', time !== null && secondsText(time)],
        [PLACE_TITLES[kind], places.join('; ') + (coordinates.length > PLACES_NAMED ? '; …' : '')],
      ])}
      <p class="note">${note}</p>
    </div>
  </article>`;
}

const PLACE_TITLES: Record<Mark['kind'], string> = {
  bookmark: 'Frame centre',
  point: 'Point',
  line: 'Line',
  area: 'Area',
};

/** A finding with no place on the timeline is about the whole recording, and so about every part of it. */
function findingsWithin(findings: Finding[], { start, end }: Period): Finding[] {
  return findings.flatMap((finding) => {
    const spans = finding.spans.filter(([from, to]) => to >= start && from <= end);
    return spans.length > 0 || finding.spans.length === 0 ? { ...finding, spans } : [];
  });
}

function findingEntry({ severity, cause, action, subject, requirement, count, spans }: Finding): Html {
  const times = spans.slice(0, PLACES_NAMED).map(([from]) => secondsText(from));
  const details = [
    subject,
    requirement,
    `${count === 1 ? 'once' : `${count} times`} in the recording`,
    times.length > 0 && `at ${times.join(', ')}${spans.length > PLACES_NAMED ? ', …' : ''}`,
  ];
  return html`<article>
    <div class="severity ${severity === 'note' ? 'quiet' : severity}">${severity}</div>
    <div>${cause} ${action}<br /><span class="quiet">${details.filter(Boolean).join(' · ')}</span></div>
  </article>`;
}

/** One HTML file that needs nothing else and runs no script. Pictures are fetched one at a time, as it is written. */
export async function* reportText(request: ReportRequest): AsyncGenerator<string> {
  const { name, mission, period } = request;
  const marks = marksWithin(request.marks, period);
  const findings = findingsWithin(mission.findings, period);
  const marking = bannerOf(mission, period, marks);
  const banner = html`<tr>
    <td><div class="marking">${marking}</div></td>
  </tr>`;

  // prettier-ignore
  yield html`<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<title>${name} (${marking})</title>
${STYLE}
<table role="presentation"><thead>${banner}</thead><tfoot>${banner}</tfoot><tbody><tr><td><main>
<h1>${name}</h1>
${overview(request)}
<h2>Map</h2>
${reportMap(mission, period, marks, request.coordinates)}
<h2>Bookmarks and marks</h2>
${marks.length === 0 && html`<p class="quiet">None were made.</p>`}`.markup;
  for (const [index, mark] of marks.entries()) yield (await markEntry(request, mark, index)).markup;
  yield html`<h2>Findings</h2>
    ${findings.length > 0 ? findings.map(findingEntry) : html`<p class="quiet">Nothing was found wrong.</p>`}`
    .markup;
  yield '</main></td></tr></tbody></table>\n</html>\n';
}
