const MEGABYTE = 1024 ** 2;
const GIGABYTE = 1024 ** 3;

/** Input past one of these gets a refusal that names it. */
export const LIMITS = {
  recordingBytes: 256 * GIGABYTE,
  recordingPackets: 20_000_000,
  klvPacketBytes: 16 * MEGABYTE,
  klvNesting: 16,
  gmtiFileBytes: 2 * GIGABYTE,
  gmtiPacketBytes: 64 * MEGABYTE,
  gmtiReports: 20_000_000,
  sessionBytes: 100 * MEGABYTE,
  overlayBytes: 100 * MEGABYTE,
  terrainPosts: 200_000_000,
} as const;
