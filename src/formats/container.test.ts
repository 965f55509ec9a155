import { describe, expect, it } from 'vitest';
import { noise } from '../../synthetic/damage';
import { makeRecording } from '../../synthetic/recording';
import { concatBytes, fromHex } from './bytes';
import { containerOf } from './container';
import { encodePacket } from './misb/encode';
import { bytesSource } from './source/open-source';

const of = (bytes) => containerOf(bytesSource('file.ts', bytes));
const { bytes, packets } = await makeRecording({ video: 'none' });

describe('containerOf', () => {
  it('knows a transport stream, also after a megabyte of junk', async () => {
    expect(await of(bytes)).toBe('mpegts');
    expect(await of(concatBytes([noise(1e6), bytes]))).toBe('mpegts');
  });

  it('knows bare KLV', async () => {
    expect(await of(concatBytes(packets))).toBe('klv');
  });

  it('knows bare KLV whose packets look like transport packets', async () => {
    const padded = (length) =>
      encodePacket('ST0601', [
        [2, 1e15],
        [3, 'G'.repeat(length)],
        [10, 'G'.repeat(60)],
        [65, 14],
      ]);
    const packet = padded(100 + 188 - padded(100).length);
    expect(packet.length).toBe(188);
    expect(await of(concatBytes(Array(20).fill(packet)))).toBe('klv');
  });

  it.each([
    ['nothing', new Uint8Array(), /file.ts is empty/],
    ['noise', noise(5000), /no MPEG transport stream and no KLV/],
    ['a program stream', fromHex('000001BA 4400'), /program stream.*ffmpeg -i FILE/],
    ['text', new TextEncoder().encode('Notes\r\n'), /text file.*Open an MPEG transport stream/],
    ['an archive', fromHex('504B0304 1400'), /ZIP.*Unpack/],
    ['DTED', new TextEncoder().encode('UHL10060000E'), /DTED terrain.*on the map/],
    ['a playlist', new TextEncoder().encode('#EXTM3U\n'), /HLS playlist/],
    ['MP4', fromHex('00000018 66747970'), /MP4.*ffmpeg -i FILE/],
    ['a sign-in page', new TextEncoder().encode('<!DOCTYPE html><title>Sign in</title>'), /web page/],
  ])('names %s for what it is', async (_, content, words) => {
    await expect(of(content)).rejects.toThrow(words);
  });

  it('refuses a recording over the limit, naming it', async () => {
    const huge = { ...bytesSource('huge.ts', bytes), size: 257 * 1024 ** 3 };
    await expect(containerOf(huge)).rejects.toThrow(/limit of 256 GB/);
  });
});
