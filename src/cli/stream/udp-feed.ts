import { createSocket, type Socket } from 'node:dgram';
import { once } from 'node:events';
import { isIPv6 } from 'node:net';
import type { Segmenter } from '../../formats/hls/segmenter/segmenter';
import { InputError, messageOf } from '../../formats/problem';
import { DatagramReader } from '../../formats/rtp/datagram-reader';
import { errorCode } from '../system-error';
import type { UdpAddress } from './udp-address';

/** A key frame arrives as a burst that the default buffer would drop part of. */
const RECEIVE_BUFFER_BYTES = 8 * 1024 ** 2;
const SILENCE_MS = 2000;

const ADVICE: Record<string, string> = {
  EADDRINUSE: 'Another program is receiving on that port.',
  EADDRNOTAVAIL: 'The address must be one of this machine, or a multicast group; it is not the sender’s.',
  ENODEV: 'Name the interface to join on by its address: add ?localaddr=ADDRESS.',
  EACCES: 'Ports below 1024 need more rights; choose a higher one.',
};

async function listen({ host, port, multicast, localAddress, sender }: UdpAddress): Promise<Socket> {
  const socket = createSocket({ type: isIPv6(host) ? 'udp6' : 'udp4', reuseAddr: multicast });
  try {
    // Binding to the group keeps out other groups on the same port, but Windows does not allow it.
    const address = multicast && process.platform === 'win32' ? undefined : host;
    await once(socket.bind({ port, address }), 'listening');
    if (multicast && sender) socket.addSourceSpecificMembership(sender, host, localAddress);
    else if (multicast) socket.addMembership(host, localAddress);
  } catch (error) {
    socket.close();
    const advice = ADVICE[errorCode(error) ?? ''] ?? `Check the address (${messageOf(error)}).`;
    throw new InputError(`Cannot receive on ${host}:${port}. ${advice}`);
  }
  try {
    socket.setRecvBufferSize(RECEIVE_BUFFER_BYTES);
  } catch {
    // Some systems refuse a size over their limit instead of granting the limit.
  }
  return socket;
}

/** Feeds the segmenter until the socket is closed. `say` gets a line each time the feed starts or stops. */
export async function receiveUdp(
  address: UdpAddress,
  segmenter: Segmenter,
  say: (line: string) => void,
): Promise<Socket> {
  const socket = await listen(address);
  const reader = new DatagramReader((bytes) => segmenter.push(bytes));
  let silence: NodeJS.Timeout | null = null;

  function fallSilent() {
    silence = null;
    reader.flush();
    segmenter.flush();
    say(
      segmenter.hasContent
        ? 'The feed has stopped. Waiting for it to come back.'
        : 'What arrived was not an MPEG-2 transport stream with video or KLV. Check the sender.',
    );
  }

  socket.on('message', (datagram, from) => {
    if (!silence) say(`Receiving from ${from.address}.`);
    silence = silence?.refresh() ?? setTimeout(fallSilent, SILENCE_MS);
    reader.push(datagram);
  });
  socket.on('error', (error) => say(`Receiving failed: ${error.message}`));
  socket.on('close', () => clearTimeout(silence ?? undefined));
  say(`Waiting for a feed on ${address.host}:${socket.address().port}.`);
  return socket;
}
