import { Demuxer } from '../../formats/mpegts/demuxer';
import type { ElementaryStream, Program } from '../../formats/mpegts/program';
import type { Problem } from '../../formats/problem';
import { createPictureScanner } from '../../formats/video/picture-scanner';
import type { Contents } from '../update';
import type { Indexer } from './indexer';
import { KlvStream, looksLikeKlv } from './klv-stream';
import type { IngestOptions } from './options';
import { type Survey, videoStreamsOf } from './survey';
import type { VideoTrack } from './video-timeline';

/** Far more than any real stream has; it bounds the memory that a corrupt one can claim. */
const MOST_KLV_STREAMS = 32;

const NO_TABLES: Problem = {
  code: 'no-program-tables',
  severity: 'warning',
  cause: 'The stream has no program tables (PAT and PMT) near its start.',
  action: 'Video and KLV were recognised by their content.',
};

const undeclaredKlv = (pid: number): Problem => ({
  code: 'klv-undeclared',
  severity: 'note',
  subject: `PID ${pid}`,
  cause: 'The stream carries KLV, but the program map does not say so.',
  action: 'It was recognised by its content, and is used.',
});

const unsupportedVideo = (description: string): Problem => ({
  code: 'unsupported-video',
  severity: 'warning',
  subject: description,
  cause: `The picture is ${description}, which Groundtrack cannot decode.`,
  action: 'The metadata plays alone. Convert with: ffmpeg -i FILE -map 0 -c copy -c:v libx264 OUT.ts',
});

/** Reads one program of a transport stream into an indexer, following its tables as they change. */
export class TransportReader {
  private readonly demuxer: Demuxer;
  private programs: Program[] = [];
  private program: Program | undefined;
  private video: (VideoTrack & { scanner: { flush(): void } }) | null = null;
  private readonly klvStreams = new Map<number, KlvStream>();
  /** When new tables move the KLV to another PID, as at a join, it carries on the same channel. */
  private readonly vacatedChannels: number[] = [];

  constructor(
    private readonly indexer: Indexer,
    private readonly survey: Survey,
    private readonly options: IngestOptions,
  ) {
    this.demuxer = new Demuxer(
      {
        programs: (programs, complete) => {
          if (complete || programs.length >= this.programs.length) this.follow(programs);
        },
        unclaimed: (pid, streamId, head) => this.adoptIfKlv(pid, streamId, head),
        report: (problem, offset) => indexer.report(problem, offset),
      },
      options.startOffset,
    );
    if (!survey.hasTables) indexer.reportAt(NO_TABLES, NaN);
    this.follow(survey.programs);
  }

  get contents(): Pick<Contents, 'programs' | 'program' | 'videoPid'> {
    const asFound = (stream: ElementaryStream): ElementaryStream =>
      this.klvStreams.has(stream.pid)
        ? { pid: stream.pid, streamType: stream.streamType, kind: 'klv' }
        : stream;
    return {
      programs: this.programs.map((program) => ({ ...program, streams: program.streams.map(asFound) })),
      program: this.program?.number ?? null,
      videoPid: this.video?.pid ?? null,
    };
  }

  push(chunk: Uint8Array): void {
    this.demuxer.push(chunk);
  }

  flush(): void {
    this.demuxer.flush();
    this.video?.scanner.flush();
    for (const stream of this.klvStreams.values()) stream.flush();
  }

  private follow(programs: Program[]): void {
    const choices = {
      program: this.program?.number ?? this.options.program,
      videoPid: this.video?.pid ?? this.options.videoPid,
    };
    const wasListed = this.program?.streams.map(({ pid }) => pid) ?? [];
    this.programs = programs;
    this.program = this.survey.chooseProgram(programs, choices);
    const streams = this.program?.streams ?? [];
    const videos = videoStreamsOf(this.program);
    const video =
      videos.find(({ pid }) => pid === choices.videoPid) ??
      videos.find(({ pid }) => this.survey.activePids.has(pid)) ??
      videos[0];
    if (video?.pid !== this.video?.pid || video?.codec !== this.video?.codec) this.switchVideo(video);
    for (const pid of this.klvStreams.keys()) {
      if (wasListed.includes(pid) && !streams.some((stream) => stream.pid === pid)) this.retireKlv(pid);
    }
    for (const stream of streams) {
      if (stream.kind === 'klv') this.readKlv(stream.pid);
      if (!video && stream.kind === 'other' && stream.description.endsWith('video')) {
        this.indexer.reportAt(unsupportedVideo(stream.description), NaN);
      }
    }
  }

  private switchVideo(track: VideoTrack | undefined): void {
    if (this.video) {
      this.demuxer.ignore(this.video.pid);
      this.video.scanner.flush();
    }
    this.video = null;
    if (!track) return;
    const { pid, codec } = track;
    const scanner = createPictureScanner(codec, (picture) => this.indexer.addPicture(picture, track));
    this.retireKlv(pid);
    this.demuxer.listen(pid, scanner);
    this.video = { pid, codec, scanner };
    this.indexer.expectsVideo = true;
  }

  private readKlv(pid: number): void {
    if (this.klvStreams.has(pid) || this.klvStreams.size >= MOST_KLV_STREAMS || pid === this.video?.pid)
      return;
    const stream = new KlvStream(pid, this.vacatedChannels.shift() ?? pid, this.indexer);
    this.klvStreams.set(pid, stream);
    this.demuxer.listen(pid, stream.consumer);
  }

  private retireKlv(pid: number): void {
    const stream = this.klvStreams.get(pid);
    if (!stream) return;
    this.demuxer.ignore(pid);
    stream.flush();
    this.klvStreams.delete(pid);
    this.vacatedChannels.push(stream.channelPid);
  }

  private adoptIfKlv(pid: number, streamId: number, head: Uint8Array): void {
    const lists = (program: Program | undefined) => program?.streams.some((stream) => stream.pid === pid);
    const isAnotherPrograms = !lists(this.program) && this.programs.some(lists);
    if (isAnotherPrograms || !looksLikeKlv(streamId, head)) return;
    this.readKlv(pid);
    this.indexer.reportAt(undeclaredKlv(pid), NaN);
  }
}
