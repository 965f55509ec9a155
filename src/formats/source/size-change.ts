import { InputError } from '../problem';
import { describeStatus, describeUnreachable } from './http-failure';

const TIMEOUT_MS = 20_000;

/** Whether the file at a URL is no longer `size` bytes long. It costs a request for two bytes. */
export async function hasChangedSize(url: string, size: number, signal: AbortSignal): Promise<boolean> {
  // Asking from the last known byte tells "the same" from "shorter" without an error status.
  const first = Math.max(0, size - 1);
  const response = await fetch(url, {
    headers: { Range: `bytes=${first}-${size}` },
    cache: 'no-store',
    signal: AbortSignal.any([signal, AbortSignal.timeout(TIMEOUT_MS)]),
  }).catch((cause: unknown) => {
    throw new InputError(describeUnreachable(url), { cause });
  });
  if (response.status === 416) return size > 0;
  if (!response.ok) throw new InputError(describeStatus(url, response.status));
  if (response.status === 206) return (await response.arrayBuffer()).byteLength !== size - first;
  await response.body?.cancel();
  return response.headers.get('Content-Length') !== String(size);
}
