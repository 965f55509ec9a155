import { type RefObject, useMemo, useRef, useState } from 'react';
import { usePlayhead } from '../../store/playhead';
import { useRecording } from '../../store/recording';
import { FloatingBar } from '../kit/panel';
import { useSize } from '../kit/use-size';
import { SecurityBanner } from '../security/security-banner';
import { ClockReadout } from '../transport/clock-readout';
import { PlaybackControls } from '../transport/playback-controls';
import { AS_RECORDED } from './enhance';
import { EnhanceControls } from './enhance-controls';
import { FullScreenButton, useIsFullScreen } from './full-screen-button';
import { OverlayMenu, Overlays } from './overlays';
import { PictureCanvas } from './picture-canvas';
import { useGestures } from './use-gestures';
import { VideoMessages } from './video-messages';
import styles from './video-panel.module.css';
import { useToolCursor } from './video-pointer';
import { viewOf, WHOLE_PICTURE } from './view';
import { ViewContext } from './view-context';
import { ZoomControls } from './zoom-controls';

const USUAL_ASPECT_RATIO = 16 / 9;

export function VideoPanel() {
  const panel = useRef<HTMLElement>(null);
  const isFullScreen = useIsFullScreen();
  // Zoom and enhancement start afresh with each recording.
  const generation = useRecording((recording) => recording.generation);
  return (
    <section ref={panel} className={styles.panel} data-theme="dark" aria-label="Picture">
      {isFullScreen && <SecurityBanner />}
      <Viewer key={generation} panel={panel} />
      {isFullScreen && (
        <div className={styles.transport}>
          <PlaybackControls />
          <ClockReadout />
        </div>
      )}
    </section>
  );
}

function Viewer({ panel }: { panel: RefObject<HTMLElement | null> }) {
  const stage = useRef<HTMLDivElement>(null);
  const [zoom, setZoom] = useState(WHOLE_PICTURE);
  const [enhancement, setEnhancement] = useState(AS_RECORDED);
  const size = useSize(stage);
  const aspectRatio = usePlayhead(({ picture }) => picture?.aspectRatio);
  const hasVideo = useRecording(({ mission }) => Boolean(mission?.frames.count)) || aspectRatio !== undefined;
  const view = useMemo(
    () => viewOf(size, aspectRatio ?? USUAL_ASPECT_RATIO, zoom),
    [size, aspectRatio, zoom],
  );
  const gestures = useGestures(stage, view, setZoom);
  const cursor = useToolCursor() ?? (view.zoom.scale > 1 ? 'grab' : undefined);

  return (
    <div className={styles.viewer}>
      <div ref={stage} className={styles.stage} style={{ cursor }} {...gestures}>
        <PictureCanvas view={view} enhancement={enhancement} />
      </div>
      <div className={styles.layer} hidden={aspectRatio === undefined}>
        <ViewContext value={view}>{hasVideo && <Overlays />}</ViewContext>
      </div>
      <VideoMessages />
      {hasVideo && (
        <FloatingBar className={styles.tools}>
          <ZoomControls view={view} onChange={setZoom} />
          <EnhanceControls value={enhancement} onChange={setEnhancement} />
          <OverlayMenu />
          <FullScreenButton target={panel} />
        </FloatingBar>
      )}
    </div>
  );
}
