import * as v from 'valibot';
import { create } from 'zustand';
import type { Fields } from '../../formats/gmti/layout';
import type { SourceSpec } from '../../formats/source/byte-source';
import type { Finding } from '../../mission/findings';
import { type DotFilter, Dots, NO_FILTER } from '../../mission/gmti/dots';
import { DwellIndex } from '../../mission/gmti/dwell-index';
import type { GmtiFile } from '../../mission/gmti/gmti-file';
import { exerciseLabels, gmtiMarking } from '../../mission/gmti/marking';
import { NO_DATE } from '../../mission/gmti/problems';
import { setSourceMarking } from '../markings';
import { createPreferences } from '../preferences';

export interface GmtiSource {
  file: GmtiFile;
  spec: SourceSpec;
  /** From 0 to 1 while it is first being read. */
  progress: number | null;
  followed: boolean;
  /** Why a followed file cannot be read at the moment. */
  trouble: string | null;
  /** For a file that tells no date: whether the user is yet to be asked, has put it off, or has given one. */
  date: 'unasked' | 'put-off' | 'given';
  /** The recording that it was shown with; null while it has only been shown alone. */
  generation: number | null;
  stop(): void;
}

interface Gmti {
  sources: GmtiSource[];
  filter: DotFilter;
  /** New whenever the files, their dates or the filter change. */
  dots: Dots;
  /** Seconds added to GMTI times to put them on the recording's clock. */
  offset: number;
}

export const useGmti = create<Gmti>(() => ({
  sources: [],
  filter: NO_FILTER,
  dots: new Dots(new DwellIndex([])),
  offset: 0,
}));

export const useGmtiDisplay = createPreferences('gmti', {
  mode: v.fallback(v.picklist(['trail', 'density']), 'trail'),
  trailSeconds: v.fallback(v.pipe(v.number(), v.minValue(0.1)), 60),
  colorBy: v.fallback(v.picklist(['velocity', 'class', 'snr', 'age']), 'velocity'),
  /** Otherwise the picture shows only the radar's latest look, so that a busy road does not vanish under dots. */
  wholeTrailOnPicture: v.fallback(v.boolean(), false),
});

export type GmtiDisplay = ReturnType<typeof useGmtiDisplay.getState>;

export function useHasGmti(): boolean {
  return useGmti(({ sources }) => sources.length > 0);
}

export function sourceOf(file: GmtiFile): GmtiSource | undefined {
  return useGmti.getState().sources.find((source) => source.file === file);
}

function publishMarking(headers: Fields[]): void {
  const exercise = exerciseLabels(headers).join('; ') || undefined;
  setSourceMarking('GMTI', headers.length > 0 ? { marking: gmtiMarking(headers), exercise } : null);
}

/** Also call it when a file has grown or has been given a date. */
export function setGmtiSources(sources = useGmti.getState().sources): void {
  publishMarking(sources.flatMap(({ file }) => file.headers));
  if (sources.length === 0) return useGmti.setState(useGmti.getInitialState());
  const dwells = new DwellIndex(sources.map(({ file }) => file));
  useGmti.setState(({ filter }) => ({ sources, dots: new Dots(dwells, filter) }));
}

export function changeGmtiSource(file: GmtiFile, change: Partial<GmtiSource>): void {
  useGmti.setState(({ sources }) => ({
    sources: sources.map((source) => (source.file === file ? { ...source, ...change } : source)),
  }));
}

export function closeGmti(shouldClose: (source: GmtiSource) => boolean): void {
  const { sources } = useGmti.getState();
  const closing = sources.filter(shouldClose);
  for (const source of closing) source.stop();
  if (closing.length > 0) setGmtiSources(sources.filter((source) => !closing.includes(source)));
}

/** Null lifts every filter. */
export function filterGmti(change: Partial<DotFilter> | null): void {
  useGmti.setState(({ filter: before, dots }) => {
    const filter = change ? { ...before, ...change } : NO_FILTER;
    return { filter, dots: new Dots(dots.dwells, filter) };
  });
}

export function lacksDate({ file, progress }: GmtiSource): boolean {
  return progress === null && file.summary.findings.some(({ code }) => code === NO_DATE.code);
}

/** `midnight` is UTC in microseconds at the start of the day. */
export function giveGmtiDate(files: readonly GmtiFile[], midnight: number): void {
  for (const file of files) {
    file.assumeDate(midnight);
    changeGmtiSource(file, { date: 'given' });
  }
  setGmtiSources();
}

/** What is wrong with the open files. Each finding has its file's name in its subject. */
export function useGmtiFindings(): Finding[] {
  const { sources } = useGmti();
  return sources.flatMap(({ file }) =>
    file.summary.findings.map((finding) => ({
      ...finding,
      subject: finding.subject ? `${file.name}, ${finding.subject}` : file.name,
    })),
  );
}
