import { messageOf } from '../../formats/problem';
import { Feed } from '../../playback/live/feed';
import { type LiveListener, LivePlayer } from '../../playback/live/live-player';
import { type Live, type LiveControls, useLive, useLiveSettings } from './live';
import { LiveRecording } from './live-recording';
import { notify } from '../notices';
import { usePlayhead } from '../playhead';
import { useRecording } from '../recording';
import { beginRecordingSession, type RecordingSession } from '../recording-session';

/** A backlog is indexed faster than the panels need to hear of it. */
const SHORTEST_UPDATE_INTERVAL_MS = 100;

/** Opens an HLS playlist in place of what is open. With `startAt` it waits there, paused. */
export async function openLive(url: string, name: string, startAt?: number): Promise<void> {
  const session = beginRecordingSession({ name, kind: 'live' });
  const historySeconds = () => useLiveSettings.getState().historySeconds;
  const failed = (error: unknown) => session.fail(messageOf(error));
  let live: LiveSession | undefined;
  try {
    const feed = await Feed.open(
      { url, name, historySeconds, signal: session.signal },
      { changed: () => live?.announceSoon(), problem: session.listener.problem, failed },
    );
    live = new LiveSession(feed, session, url, startAt);
  } catch (error) {
    failed(error);
  }
}

/** Ties an open feed and its player to the stores. */
class LiveSession implements LiveControls {
  private readonly player: LivePlayer;
  private recording: LiveRecording | null = null;
  private announcement: ReturnType<typeof setTimeout> | null = null;

  constructor(
    private readonly feed: Feed,
    private readonly session: RecordingSession,
    url: string,
    startAt?: number,
  ) {
    const listener: LiveListener = {
      ...session.listener,
      live: (status) => useLive.setState({ ...status, ...this.describeFeed() }),
      overtaken: () =>
        notify(
          'info',
          'The frame shown has left the history, so play has resumed. A longer history allows a longer pause.',
        ),
    };
    const { mission, bytes } = feed.main;
    this.player = new LivePlayer(feed, listener, startAt);
    useLive.setState({
      controls: this,
      isOnDemand: feed.isOnDemand,
      phase: feed.isLive ? 'connecting' : 'ended',
    });
    const kind = feed.isOnDemand ? 'recording' : 'live';
    const fingerprint = feed.isOnDemand ? url.replace(/\?.*/, '') : null;
    const { player } = this;
    session.update({
      status: 'open',
      kind,
      mission,
      source: bytes,
      fingerprint,
      player,
      expectedEnd: feed.expectedEnd,
    });

    const unsubscribe = useLiveSettings.subscribe(() => feed.boundHistory());
    session.signal.addEventListener('abort', () => {
      unsubscribe();
      this.stopRecording();
      useLive.setState(useLive.getInitialState());
    });
  }

  goLive(): void {
    this.player.goLive();
  }

  pinVariant(index: number | null): void {
    this.feed.origin.chooser.pinned = index;
    useLive.setState(this.describeFeed());
  }

  startRecording: LiveControls['startRecording'] = (save) => {
    this.recording ??= new LiveRecording(this.feed.main, usePlayhead.getState().time, save);
    useLive.setState(this.describeFeed());
  };

  stopRecording(): void {
    this.recording?.stop();
    this.recording = null;
    useLive.setState({ recording: null });
  }

  saveHistory: LiveControls['saveHistory'] = (save) =>
    new LiveRecording(this.feed.main, -Infinity, save).stop();

  announceSoon(): void {
    this.announcement ??= setTimeout(() => {
      this.announcement = null;
      if (!this.session.signal.aborted) this.announce();
    }, SHORTEST_UPDATE_INTERVAL_MS);
  }

  private announce(): void {
    const { main, expectedEnd, isOnDemand } = this.feed;
    const { complete } = main.mission;
    if (complete) this.stopRecording();
    if (complete && main.isEmpty) {
      const { name } = useRecording.getState();
      return this.session.fail(main.trouble ?? `${name} has no video or KLV that Groundtrack can read.`);
    }
    const progress = isOnDemand && !complete ? main.end / (expectedEnd || 1) : null;
    this.session.update({ expectedEnd, progress });
  }

  private describeFeed(): Partial<Live> {
    const { mission, bytes, follower } = this.feed.main;
    const { variants, pinned } = this.feed.origin.chooser;
    return {
      variants,
      variant: variants.findIndex(({ url }) => url === follower.listing.variant.url),
      pinnedVariant: pinned,
      history: { seconds: mission.end - mission.start, bytes: bytes.heldBytes },
      recording: this.recording?.progress ?? null,
    };
  }
}
