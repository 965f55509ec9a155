import type { Cursor } from './cursor';
import { download } from './download';
import { type MediaPlaylist, parseMediaPlaylist, parseVariants, type Variant } from './playlist';
import { VariantChooser } from './variant-chooser';

/** A media playlist, and the variant that it is of. */
export interface Listing {
  variant: Variant;
  playlist: MediaPlaylist;
}

const SILENT_SECONDS = 10;
/** A server that holds a reload answers within this many target durations (RFC 8216bis). */
const LONGEST_HOLD = 3;

/** The playlists behind one address, be it a master playlist's or a media playlist's. */
export class Origin {
  readonly chooser = new VariantChooser([]);

  constructor(private readonly url: string) {}

  /** Starts from the address again, since a restarted origin may have other variants. */
  async open(signal: AbortSignal): Promise<Listing> {
    const { text, url } = await loadText(this.url, signal, SILENT_SECONDS);
    const variants = parseVariants(text, url);
    if (variants.length === 0) {
      const variant = { url: this.url, bandwidth: 0, height: null, variables: null };
      this.chooser.variants = [variant];
      return { variant, playlist: parseMediaPlaylist(text, url) };
    }
    this.chooser.variants = variants;
    for (let left = variants.length; ;) {
      try {
        return await this.list(this.chooser.choose(), signal);
      } catch (error) {
        if (--left === 0) throw error;
      }
    }
  }

  /** With `awaited`, the server holds its answer until the playlist has that segment or part. */
  async list(
    variant: Variant,
    signal: AbortSignal,
    awaited?: { cursor: Cursor; playlist: MediaPlaylist },
  ): Promise<Listing> {
    const directives = awaited
      ? (variant.url.includes('?') ? '&' : '?') + blockingQuery(awaited.cursor, awaited.playlist)
      : '';
    const seconds = SILENT_SECONDS + LONGEST_HOLD * (awaited?.playlist.targetDuration ?? 0);
    try {
      const { text, url } = await loadText(variant.url.replace(/#.*/, '') + directives, signal, seconds);
      return { variant, playlist: parseMediaPlaylist(text, url, variant.variables) };
    } catch (error) {
      if (!signal.aborted && !awaited) this.chooser.penalise(variant);
      throw error;
    }
  }
}

function blockingQuery({ sequence, part }: Cursor, { partDuration, segments }: MediaPlaylist): string {
  const readsParts = partDuration !== null && !segments.at(-1)?.parts[0]?.key;
  return `_HLS_msn=${sequence}${readsParts ? `&_HLS_part=${part}` : ''}`;
}

async function loadText(address: string, signal: AbortSignal, silentSeconds: number) {
  const { bytes, url } = await download({ url: address, range: null }, { signal, silentSeconds }, 'no-cache');
  return { text: new TextDecoder().decode(bytes), url };
}
