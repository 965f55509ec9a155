import type { RawPicture } from './raw-picture';

const FRAME_LINE = / pts: *(\S+) .* fmt:(\w+) sar:(\d+)\/(\d+) s:(\d+)x(\d+) i:(\w)/;
const COLOR_LINE = /color_range:(\w+) color_space:(\w+)/;
const TALLEST_STANDARD_DEFINITION = 576;

interface AnnouncedFrame {
  index: number;
  size: number;
  picture: Omit<RawPicture, 'bytes'>;
}

function announcedBy(line: RegExpExecArray): AnnouncedFrame {
  const [, index, pixels, across, down, , , scan] = line;
  const [width, height] = [Number(line[5]), Number(line[6])];
  const luma = width * height;
  const chromaWidth = Math.ceil(width / 2);
  const chroma = chromaWidth * Math.ceil(height / 2);
  const look = { width, height, pixelAspect: Number(across) / Number(down) || 1, interlaced: scan !== 'P' };
  if (pixels === 'rgba') {
    const planes = [{ offset: 0, stride: 4 * width }];
    return {
      index: Number(index),
      size: 4 * luma,
      picture: { ...look, format: 'RGBA', planes, colorSpace: {} },
    };
  }
  const planes = [
    { offset: 0, stride: width },
    { offset: luma, stride: chromaWidth },
    { offset: luma + chroma, stride: chromaWidth },
  ];
  const colorSpace = colorSpaceOf('', '', height);
  return {
    index: Number(index),
    size: luma + 2 * chroma,
    picture: { ...look, format: 'I420', planes, colorSpace },
  };
}

/** Video that does not name its matrix follows the custom for its size. */
function colorSpaceOf(range: string, matrix: string, height: number): VideoColorSpaceInit {
  const isNamed601 = matrix === 'bt470bg' || matrix === 'smpte170m';
  const is709 = matrix === 'bt709' || (!isNamed601 && height > TALLEST_STANDARD_DEFINITION);
  return {
    matrix: is709 ? 'bt709' : 'smpte170m',
    primaries: 'bt709',
    transfer: 'bt709',
    fullRange: range === 'pc',
  };
}

/** Joins the lines that FFmpeg's showinfo filter logs with the raw video that it writes afterwards. */
export class FrameReader {
  private readonly announced: AnnouncedFrame[] = [];
  private bytes: Uint8Array<ArrayBuffer> | null = null;
  private filled = 0;

  /** `onFrame` gets no picture for a frame that is not wanted. */
  constructor(
    private readonly isWanted: (index: number) => boolean,
    private readonly onFrame: (index: number, picture: RawPicture | null) => void,
  ) {}

  log(line: string): void {
    const frame = FRAME_LINE.exec(line);
    if (frame) this.announced.push(announcedBy(frame));
    const [, range, matrix] = COLOR_LINE.exec(line) ?? [];
    const latest = this.announced.at(-1)?.picture;
    if (range && matrix && latest?.format === 'I420')
      latest.colorSpace = colorSpaceOf(range, matrix, latest.height);
  }

  write(chunk: Uint8Array): void {
    for (let at = 0, frame = this.announced[0]; frame && at < chunk.length; frame = this.announced[0]) {
      if (this.filled === 0) this.bytes = this.isWanted(frame.index) ? new Uint8Array(frame.size) : null;
      const length = Math.min(chunk.length - at, frame.size - this.filled);
      this.bytes?.set(chunk.subarray(at, at + length), this.filled);
      at += length;
      this.filled += length;
      if (this.filled < frame.size) return;
      this.filled = 0;
      this.announced.shift();
      this.onFrame(frame.index, this.bytes && { ...frame.picture, bytes: this.bytes });
    }
  }
}
