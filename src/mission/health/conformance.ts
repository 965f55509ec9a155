import { SETS } from '../../formats/misb/sets';
import type { SetName } from '../../formats/misb/summary';
import type { Channel } from '../channel';
import type { Finding } from '../findings';
import { tagsEverSent } from '../sent-sets';
import { HOLD_SECONDS } from '../time-basis';
import { SAR_TAG } from './item-paths';

/** How the input stands to one standard. It speaks only for the requirements that are checked. */
export interface Conformance {
  standard: string;
  /** Null where the standard was not judged. */
  conforms: boolean | null;
  /** Why it was not, as a clause. */
  reason?: string;
  /** The requirements that are broken, and the codes of the findings that say so. */
  broken: string[];
  codes: string[];
}

/** A standard that applies to the input. With a `reason`, it could not be judged. */
type Applicable = Pick<Conformance, 'standard' | 'reason'>;

const SETS_WITH_REQUIREMENTS: SetName[] = ['ST0601', 'ST0809'];
/** A sender may be a little late with the minimum set, which is looked for once a second. */
const MINIMUM_SET_SECONDS = HOLD_SECONDS + 2;

/** A long gap does not count, since nothing is due in it. */
function sendsFor(channel: Channel, seconds: number): boolean {
  let sent = 0;
  for (let row = channel.firstRow + 1; row < channel.endRow && sent < seconds; row++) {
    const step = channel.time(row) - channel.time(row - 1);
    if (step <= HOLD_SECONDS) sent += step;
  }
  return sent >= seconds;
}

function whyMinimumSetIsUnjudged(channels: Channel[]): string | undefined {
  const placed = channels.filter(({ hasPosition }) => hasPosition);
  if (placed.length === 0) return 'no stream gives a position, so none is held to the minimum set';
  if (placed.some((channel) => sendsFor(channel, MINIMUM_SET_SECONDS))) return undefined;
  return `the minimum set can be judged only on ${MINIMUM_SET_SECONDS} s of metadata or more`;
}

const hasSar = (channel: Channel) => tagsEverSent(channel).has(SAR_TAG);

/** Those of the sets that are sent, and the profiles of ST 0601. */
export function standardsOf(channels: readonly Channel[]): Applicable[] {
  const sets = new Set(channels.map(({ set }) => set).filter((set) => set !== 'unknown'));
  const standards: Applicable[] = [...sets].map((set) => ({
    standard: SETS[set].title,
    reason: SETS_WITH_REQUIREMENTS.includes(set)
      ? undefined
      : 'it is decoded, but its requirements are not checked',
  }));
  const datalinks = channels.filter(({ set }) => set === 'ST0601');
  if (datalinks.length > 0)
    standards.push({ standard: 'ST 0902', reason: whyMinimumSetIsUnjudged(datalinks) });
  if (datalinks.some(hasSar)) standards.push({ standard: 'ST 1403' });
  return standards;
}

/** For each standard that applies, and any other that a finding cites. */
export function conformanceOf(standards: Applicable[], findings: readonly Finding[]): Conformance[] {
  const breaches = findings.flatMap(({ code, requirement }) =>
    (requirement?.split(', ') ?? []).map((cited) => ({ standard: /^\D+\d+/.exec(cited)![0], cited, code })),
  );
  const distinct = (names: string[]) => [...new Set(names)].sort();
  return distinct([...standards, ...breaches].map(({ standard }) => standard)).map((standard) => {
    const own = breaches.filter((breach) => breach.standard === standard);
    const broken = distinct(own.map(({ cited }) => cited));
    const codes = distinct(own.map(({ code }) => code));
    const reason = own.length > 0 ? undefined : standards.find((each) => each.standard === standard)?.reason;
    return { standard, conforms: reason ? null : own.length === 0, reason, broken, codes };
  });
}
