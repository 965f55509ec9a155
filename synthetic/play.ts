import { readBars } from './bars';
import { runFfmpeg } from './ffmpeg';

const ROW_PIXELS = 48;
const ROW_BYTES = ROW_PIXELS * 3;

/** The frame numbers that FFmpeg's own demuxer and decoders show for a recording of bars. */
export async function playWithFfmpeg(recording: Uint8Array): Promise<(number | null)[]> {
  const command = `-i input -map 0:v:0 -vsync passthrough -s ${ROW_PIXELS}x1 -pix_fmt rgb24 -f rawvideo`;
  const rows = await runFfmpeg(command.split(' '), { input: recording });
  return Array.from({ length: rows.length / ROW_BYTES }, (_, frame) =>
    readBars(rows.subarray(frame * ROW_BYTES, (frame + 1) * ROW_BYTES), 3),
  );
}
