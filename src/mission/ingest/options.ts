/** What the user can choose about how a recording is read. It can be sent to a worker. */
export interface IngestChoices {
  program?: number;
  videoPid?: number;
  /** Use packets whose checksum is wrong, instead of leaving them out. */
  ignoreChecksums?: boolean;
}

export interface IngestOptions extends IngestChoices {
  /** Where in the source the first byte pushed comes from. */
  startOffset?: number;
  /** For reading from the middle: the time of the first decodable frame, which has this PTS. */
  startTime?: (pts: number) => number;
  /** A forward step of the PTS up to this many seconds stays on the timeline as a gap. The default is 10. */
  longestGap?: number;
  /** For KLV kept apart from its video: when the video's clock reads this time stamp. */
  timeOfStamp?: (timeStamp: number) => number;
}
