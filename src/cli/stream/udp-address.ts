import { isIP } from 'node:net';
import { InputError } from '../../formats/problem';

export interface UdpAddress {
  /** The local address to listen on, or the multicast group to join. */
  host: string;
  port: number;
  multicast: boolean;
  /** The address of the interface on which to join; the system chooses if there is none. */
  localAddress?: string;
  /** For source-specific multicast. */
  sender?: string;
}

const PATTERN = /^(?:udp|rtp):\/\/(?:([^@]*)@)?(\[[^\]]+\]|[^:/?]*):(\d{1,5})\/?(?:\?(.*))?$/i;
const LAST_PORT = 65_535;

export function isUdpUrl(source: string): boolean {
  return /^(udp|rtp):/i.test(source);
}

/** Takes the spellings of both FFmpeg and VLC, such as `udp://239.1.1.1:5000?localaddr=…` and `udp://@:5000`. */
export function parseUdpUrl(url: string): UdpAddress {
  const [, sender, name, port, query] = PATTERN.exec(url.trim()) ?? [];
  if (name === undefined || Number(port) > LAST_PORT) {
    throw new InputError(
      `${url} is not a UDP address. Write udp://ADDRESS:PORT, such as udp://239.1.1.1:5000.`,
    );
  }
  const host = name.replace(/^\[|\]$/g, '') || '0.0.0.0';
  const options = new URLSearchParams(query);
  return {
    host,
    port: Number(port),
    multicast: isIP(host) > 0 && /^(22[4-9]\.|23\d\.|ff[\da-f]{2}:)/i.test(host),
    localAddress: options.get('localaddr') ?? undefined,
    sender: sender || (options.get('sources') ?? undefined),
  };
}
