import { Group, Panel, Separator } from 'react-resizable-panels';
import * as v from 'valibot';
import { createPreferences } from '../../store/preferences';
import { useRecording } from '../../store/recording';
import { ErrorBoundary } from '../kit/error-boundary';
import { useAvailableSlots } from '../kit/use-available-slots';
import { useLoaded } from '../kit/use-loaded';
import { Plots } from '../plots/plots';
import { SecurityBanner } from '../security/security-banner';
import { inSlotOrder, type Slot } from '../slots';
import { Timeline } from '../timeline/timeline';
import { Transport } from '../transport/transport';
import { VideoPanel } from '../video/video-panel';
import { Header } from './header';
import { OpenMenu } from './open-menu';
import { loadMap } from './parts-on-need';
import { RecordingTitle } from './recording-title';
import { SideTabs } from './side-tabs';
import styles from './workspace.module.css';

const TOOLS = inSlotOrder(import.meta.glob<Slot>('../*/*.tool.tsx', { eager: true, import: 'default' }));

const share = v.pipe(v.number(), v.minValue(0), v.maxValue(100));
const useLayout = createPreferences('layout', {
  shares: v.fallback(v.optional(v.object({ picture: share, ground: share, tabs: share })), undefined),
});

function Tools() {
  return (
    <>
      {useAvailableSlots(TOOLS).map(({ id, label, Component }) => (
        <ErrorBoundary key={id} name={`${label} tool`} compact>
          <Component />
        </ErrorBoundary>
      ))}
      <span className={styles.divider} />
    </>
  );
}

function MapPanel() {
  const map = useLoaded(loadMap);
  return map && <map.MapPanel />;
}

function Panels() {
  // With no video, the map gets nearly all of its room.
  const hasVideo = useRecording(
    ({ kind, mission }) => kind === 'live' || mission?.contents.videoPid !== null,
  );
  return (
    <Group
      key={String(hasVideo)}
      className={styles.panels}
      defaultLayout={hasVideo ? useLayout.getState().shares : undefined}
      onLayoutChanged={({ picture = 0, ground = 0, tabs = 0 }, { isUserInteraction }) => {
        if (isUserInteraction && hasVideo) useLayout.setState({ shares: { picture, ground, tabs } });
      }}
    >
      <Panel id="picture" defaultSize={hasVideo ? undefined : 200} minSize={200} className={styles.panel}>
        <ErrorBoundary name="video">
          <VideoPanel />
        </ErrorBoundary>
      </Panel>
      <Separator className={styles.separator} aria-label="Resize video and map" />
      <Panel id="ground" minSize={200} className={styles.panel}>
        <ErrorBoundary name="map">
          <MapPanel />
        </ErrorBoundary>
      </Panel>
      <Separator className={styles.separator} aria-label="Resize map and panels" />
      <Panel id="tabs" defaultSize={innerWidth < 1600 ? 392 : 460} minSize={300} className={styles.panel}>
        <SideTabs />
      </Panel>
    </Group>
  );
}

export function Workspace() {
  return (
    <>
      <ErrorBoundary name="security banner" compact>
        <SecurityBanner />
      </ErrorBoundary>
      <Header tools={<Tools />}>
        <OpenMenu />
        <RecordingTitle />
      </Header>
      <main className={styles.workspace}>
        <Panels />
        <section className={styles.dock} aria-label="Time">
          <ErrorBoundary name="timeline">
            <Transport />
            <Timeline />
          </ErrorBoundary>
          <ErrorBoundary name="plots">
            <Plots />
          </ErrorBoundary>
        </section>
      </main>
    </>
  );
}
