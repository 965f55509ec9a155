import { deinterlace, type Plane } from '../../formats/video/deinterlace';
import type { DecodedPicture } from './protocol';

/** A decoded picture as bytes, 8 bits to a sample. */
export interface RawPicture {
  bytes: Uint8Array<ArrayBuffer>;
  format: VideoPixelFormat;
  planes: Plane[];
  width: number;
  height: number;
  pixelAspect: number;
  interlaced: boolean;
  colorSpace: VideoColorSpaceInit;
}

/** Where there is no VideoFrame, as on a plain http:// origin in some browsers, only RGBA can be drawn. */
export const CAN_DRAW_YUV = typeof VideoFrame !== 'undefined';

export async function pictureFromRaw(raw: RawPicture): Promise<DecodedPicture> {
  const { bytes, format, planes, width, height, colorSpace } = raw;
  if (raw.interlaced) deinterlace(bytes, planes);
  const init = { format, codedWidth: width, codedHeight: height, layout: planes, colorSpace, timestamp: 0 };
  // Handed over, the bytes go when the frame is closed, and not at some later garbage collection.
  const handedOver = { ...init, transfer: [bytes.buffer] };
  const image = CAN_DRAW_YUV
    ? new VideoFrame(bytes, handedOver)
    : await createImageBitmap(new ImageData(new Uint8ClampedArray(bytes.buffer), width, height));
  return { image, width, height, aspectRatio: (width * raw.pixelAspect) / height };
}
