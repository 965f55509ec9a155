// What a feed arrives in: fragmented MP4, and datagrams on their way to the segmenter.
import { concatBytes } from '../../src/formats/bytes';
import { Segmenter } from '../../src/formats/hls/segmenter/segmenter';
import { looksLikeMp4 } from '../../src/formats/mp4/boxes';
import { mp4ToTransport } from '../../src/formats/mp4/to-transport';
import { DatagramReader } from '../../src/formats/rtp/datagram-reader';
import { packageMp4 } from '../../synthetic/hls/packaging';
import { makeRecording } from '../../synthetic/recording';
import type { FuzzTarget } from '../target';

const PAYLOAD_BYTES = 7 * 188;
const DATAGRAM_BYTES = 12 + PAYLOAD_BYTES;

function inRtp(bytes: Uint8Array): Uint8Array {
  const datagrams = Array.from({ length: Math.ceil(bytes.length / PAYLOAD_BYTES) }, (_, index) => [
    [0x80, 33, 0, index, 0, 0, 0, 0, 0, 0, 0, 1],
    bytes.subarray(index * PAYLOAD_BYTES, (index + 1) * PAYLOAD_BYTES),
  ]);
  return concatBytes(datagrams.flat());
}

export const target: FuzzTarget = {
  async seeds() {
    const recording = await makeRecording({ frames: 12, gop: 6, audio: 'aac' });
    const { init, segments } = await packageMp4(recording, 6);
    const klvOnly = await makeRecording({ frames: 30, video: 'none', klv: 'async' });
    return [
      concatBytes([init!, ...segments[0]!.parts]),
      recording.bytes,
      inRtp(recording.bytes),
      klvOnly.bytes,
    ];
  },

  read(bytes) {
    if (looksLikeMp4(bytes)) return mp4ToTransport(bytes, bytes);
    const segmenter = new Segmenter(0.2, ({ duration }) => {
      if (!(duration > 0 && duration < 60)) throw new Error(`A segment lasts ${duration} s.`);
    });
    const reader = new DatagramReader((payload) => segmenter.push(payload));
    for (let at = 0; at < bytes.length; at += DATAGRAM_BYTES)
      reader.push(bytes.subarray(at, at + DATAGRAM_BYTES));
    reader.flush();
    return segmenter.flush();
  },
};
