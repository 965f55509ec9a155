import { InputError } from '../../formats/problem';
import type { SourceSpec } from '../../formats/source/byte-source';

/** `host.example/path` or `localhost:8080/path`, typed with no scheme. */
const BARE_HOST = /^(localhost|[\w-]+(\.[\w-]+)+)(:\d+)?\//i;

/** Makes an address absolute, as typed, pasted or given in a link. Refuses what a browser cannot fetch. */
export function resolveAddress(typed: string, base: string): string {
  const text = typed.trim().replace(/^["'<](.*)["'>]$/, '$1');
  let url: URL;
  try {
    url = new URL(BARE_HOST.test(text) ? `//${text}` : text, base);
  } catch {
    throw new InputError(`“${text}” is not an address. It should look like https://host/flight.ts.`);
  }
  if (['http:', 'https:', 'blob:'].includes(url.protocol)) return url.href;
  if (url.protocol === 'udp:' || url.protocol === 'rtp:') {
    throw new InputError(
      `A browser cannot receive UDP. Run “groundtrack stream ${text}”, and open the address that it prints.`,
    );
  }
  if (url.protocol === 'file:' || /^[a-z]:$/.test(url.protocol)) {
    throw new InputError('A page cannot open a file by its path. Drop the file here instead.');
  }
  throw new InputError(
    `A browser cannot open ${url.protocol}// addresses. Give an http or https address of a recording or an HLS playlist.`,
  );
}

export function specOfUrl(url: string): SourceSpec {
  const { pathname, host } = new URL(url);
  const encoded = pathname.split('/').at(-1) || host;
  try {
    return { kind: 'url', url, name: decodeURIComponent(encoded) };
  } catch {
    return { kind: 'url', url, name: encoded };
  }
}
