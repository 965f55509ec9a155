import type { VideoCodec } from '../mpegts/program';
import { H264Syntax } from './h264';
import { HevcSyntax } from './hevc';
import { Mpeg2Syntax } from './mpeg2';
import type { VideoSyntax } from './syntax';

export const VIDEO_CODECS: Record<VideoCodec, { name: string; Syntax: new () => VideoSyntax }> = {
  h264: { name: 'H.264', Syntax: H264Syntax },
  hevc: { name: 'HEVC', Syntax: HevcSyntax },
  mpeg2: { name: 'MPEG-2', Syntax: Mpeg2Syntax },
};
