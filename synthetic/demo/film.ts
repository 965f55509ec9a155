import { concatBytes } from '../../src/formats/bytes';
import { TICKS_PER_SECOND } from '../../src/formats/mpegts/clock';
import { readClip, type ClipUnit } from '../clip';
import { runFfmpeg } from '../ffmpeg';
import type { Raster } from './raster';

export interface Film {
  width: number;
  height: number;
  rate: number;
  seconds: number;
  /** Frames from one key frame to the next. */
  gop: number;
  /** x264's rate factor. Higher is smaller. */
  quality: number;
  render(ground: Raster, seconds: number): Raster;
}

export function frameTimes({ rate, seconds }: Film): number[] {
  return Array.from({ length: seconds * rate }, (_, frame) => frame / rate);
}

/** Renders and encodes one closed GOP at a time, since all the frames together would not fit in memory. */
export async function shoot(
  film: Film,
  ground: Raster,
  onProgress: (share: number) => void,
): Promise<ClipUnit[]> {
  const { width, height, rate, gop, quality } = film;
  const command =
    `-f rawvideo -pix_fmt rgb24 -s ${width}x${height} -r ${rate} -i input ` +
    `-vf scale=out_color_matrix=bt709,setsar=1 -pix_fmt yuv420p -colorspace bt709 -color_primaries bt709 ` +
    `-color_trc bt709 -c:v libx264 -preset medium -tune animation -refs 4 -crf ${quality} -g ${gop} -f mpegts`;
  const times = frameTimes(film);
  const units: ClipUnit[] = [];
  for (let first = 0; first < times.length; first += gop) {
    const input = concatBytes(
      times.slice(first, first + gop).map((seconds) => film.render(ground, seconds).pixels),
    );
    const ticks = (first * TICKS_PER_SECOND) / rate;
    const clip = readClip(await runFfmpeg(command.split(' '), { input }));
    units.push(...clip.map((unit) => ({ ...unit, pts: unit.pts + ticks, dts: unit.dts + ticks })));
    onProgress(units.length / times.length);
  }
  return units;
}
