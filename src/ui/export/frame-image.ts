import { bannerAt } from '../../export/marking';
import { InputError } from '../../formats/problem';
import { formatPosition } from '../../geo/coordinates';
import type { MissionState } from '../../mission/state';
import { usePlayhead } from '../../store/playhead';
import { useRecording } from '../../store/recording';
import { useSettings } from '../../store/settings';
import { formatDuration, formatElapsed, formatUtc } from '../format/time';

/** A smaller picture is enlarged by a whole factor, so that its caption can be read. */
const NARROWEST_FRAME = 700;
const STILL_WIDTH = 800;
const STILL_QUALITY = 0.85;
const STALE_SECONDS = 1;

function createContext(width: number, height: number): CanvasRenderingContext2D {
  return Object.assign(document.createElement('canvas'), { width, height }).getContext('2d')!;
}

function captionLines({ time, utc, geometry, age }: MissionState): string[] {
  const { coordinates } = useSettings.getState();
  const clock = utc === null ? 'Time of day unknown' : `${formatUtc(utc)} UTC`;
  const place = geometry?.center
    ? `Frame centre ${formatPosition(geometry.center, coordinates)} (WGS 84, ${geometry.centerSource})`
    : 'Frame centre unknown';
  const staleness = age !== null && age > STALE_SECONDS ? `, metadata ${formatDuration(age)} old` : '';
  return [`${clock}  ·  ${formatElapsed(time, 3)} in ${useRecording.getState().name}`, place + staleness];
}

/** The frame shown, as decoded, between two banners and above a caption. Nothing covers any of the picture. */
export function captionedFrame(): Promise<Blob> {
  const { picture, state } = usePlayhead.getState();
  if (!picture || !state) throw new InputError('No picture is shown. Go to a frame that has one.');
  const scale = Math.ceil(NARROWEST_FRAME / (picture.height * picture.aspectRatio));
  const [width, height] = [Math.round(picture.height * picture.aspectRatio * scale), picture.height * scale];
  const band = Math.round(width / 32);
  const caption = captionLines(state);
  const context = createContext(width, height + band * (2 + caption.length));

  const writeBand = (text: string, top: number, isBanner: boolean) => {
    context.fillStyle = isBanner ? '#e1e6ec' : '#0c0f13';
    context.fillRect(0, top, width, band);
    context.fillStyle = isBanner ? '#0c0f13' : '#e1e6ec';
    context.font = `${isBanner ? 700 : 400} ${band * 0.58}px Inter, system-ui, sans-serif`;
    context.textAlign = isBanner ? 'center' : 'left';
    context.textBaseline = 'middle';
    context.fillText(text, isBanner ? width / 2 : band / 2, top + band / 2, width - band);
  };
  const marking = bannerAt(state.mission, state.time);
  writeBand(marking, 0, true);
  context.drawImage(picture.image, 0, band, width, height);
  caption.forEach((line, index) => writeBand(line, height + band * (1 + index), false));
  writeBand(marking, context.canvas.height - band, true);

  return new Promise((resolve, reject) =>
    context.canvas.toBlob((blob) =>
      blob ? resolve(blob) : reject(new Error('The picture is too large to save.')),
    ),
  );
}

export async function stillAsDataUrl(time: number): Promise<string | null> {
  const still = await useRecording.getState().player?.still(time, STILL_WIDTH, true);
  if (!still) return null;
  const context = createContext(still.image.width, still.image.height);
  context.drawImage(still.image, 0, 0);
  still.image.close();
  return context.canvas.toDataURL('image/jpeg', STILL_QUALITY);
}
