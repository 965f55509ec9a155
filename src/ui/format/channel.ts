import type { ChannelInfo } from '../../mission/channel';

/** `ST 0601, PID 257`. */
export function channelName({ set, pid }: ChannelInfo): string {
  const standard = set === 'unknown' ? 'Unknown set' : set.replace(/(?=\d)/, ' ');
  return pid === null ? standard : `${standard}, PID ${pid}`;
}
