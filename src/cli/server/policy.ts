import { isIP } from 'node:net';
import { hostname } from 'node:os';

/**
 * Only the app's own scripts and styles are used. Data may come from any host, since the user chooses
 * recordings, feeds and maps by URL.
 */
const CONTENT_SECURITY_POLICY = [
  "default-src 'none'",
  "script-src 'self' 'wasm-unsafe-eval'",
  "worker-src 'self'",
  "style-src 'self'",
  "font-src 'self'",
  "manifest-src 'self'",
  'img-src * blob: data:',
  'media-src * blob:',
  'connect-src * blob: data:',
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join('; ');

export const SECURITY_HEADERS = new Map([
  ['Content-Security-Policy', CONTENT_SECURITY_POLICY],
  ['Cross-Origin-Resource-Policy', 'same-origin'],
  ['X-Content-Type-Options', 'nosniff'],
]);

const LOOPBACK_NAMES = ['127.0.0.1', 'localhost', '::1'];

/**
 * Any other name is another site's, pointed at this machine to read from it. The port is not compared, since a
 * tunnel may change it. `sharedOn` is the address that the user chose to serve other machines on.
 */
export function isOwnHost(hostHeader = '', sharedOn?: string): boolean {
  const name = hostHeader
    .toLowerCase()
    .replace(/:\d+$/, '')
    .replace(/^\[(.*)\]$/, '$1');
  if (LOOPBACK_NAMES.includes(name)) return true;
  if (sharedOn === undefined) return false;
  return isIP(name) !== 0 || [sharedOn, hostname()].some((own) => own.toLowerCase() === name);
}
