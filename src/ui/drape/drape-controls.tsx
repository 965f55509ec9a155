import { Download, Grid2x2Plus, LocateFixed, Trash2 } from 'lucide-react';
import { georeference } from '../../geo/georeference';
import { showOnMap } from '../../store/map/map';
import { useRecording } from '../../store/recording';
import { useStretch } from '../../store/stretch';
import { formatCount } from '../format/numbers';
import { formatElapsed } from '../format/time';
import { Button, IconButton } from '../kit/button';
import { Hint, Row, Spacer } from '../kit/panel';
import { Slider } from '../kit/slider';
import { Progress } from '../kit/status';
import { useResolutionFormat } from '../passes/resolution';
import { removeMosaic, useDrape, useMosaic, type BuiltMosaic } from './drape-store';
import { buildMosaic, saveFrame, saveMosaic } from './mosaic-jobs';

function showMosaic({ placement, pixels: { width, height } }: BuiltMosaic): void {
  const { toLonLat } = georeference(placement, width)!;
  showOnMap([toLonLat(0, 0), toLonLat(width, height)]);
}

function MosaicResult({ mosaic, busy }: { mosaic: BuiltMosaic; busy: boolean }) {
  const formatResolution = useResolutionFormat();
  const { frames, pixels, placement } = mosaic;
  return (
    <>
      <Hint role="status">
        Mosaic of {formatCount(frames, 'frame')}: {pixels.width} × {pixels.height} at{' '}
        {formatResolution(placement.transform[1])}.
      </Hint>
      <Row>
        <Button icon={Download} disabled={busy} onClick={saveMosaic}>
          Save mosaic as GeoTIFF
        </Button>
        <Spacer />
        <IconButton icon={LocateFixed} label="Show the whole mosaic" onClick={() => showMosaic(mosaic)} />
        <IconButton icon={Trash2} label="Remove the mosaic" onClick={removeMosaic} />
      </Row>
    </>
  );
}

export function DrapeControls() {
  const opacity = useDrape((drape) => drape.opacity);
  const { mosaic, job } = useMosaic();
  const stretch = useStretch((state) => state.stretch);

  function build() {
    const { mission } = useRecording.getState();
    if (mission) void buildMosaic(stretch ?? { start: Math.max(0, mission.start), end: mission.end });
  }

  return (
    <>
      <Slider
        label="Opacity"
        value={opacity}
        min={0.1}
        max={1}
        step={0.05}
        format={(value) => `${Math.round(value * 100)}%`}
        onChange={(value) => useDrape.setState({ opacity: value })}
      />
      <Button icon={Download} disabled={job !== null} onClick={saveFrame}>
        Save frame as GeoTIFF
      </Button>
      <Button icon={Grid2x2Plus} disabled={job !== null} onClick={build}>
        Build a mosaic
      </Button>
      <Hint>
        {stretch
          ? `Of the stretch from ${formatElapsed(stretch.start, 1)} to ${formatElapsed(stretch.end, 1)}.`
          : 'Of the whole timeline. Set In and Out for a shorter stretch.'}
      </Hint>
      {job && (
        <>
          <Progress label={job.label} fraction={job.fraction} />
          <Row>
            <Hint>{job.label}…</Hint>
            <Spacer />
            <Button size="small" onClick={job.cancel}>
              Cancel
            </Button>
          </Row>
        </>
      )}
      {mosaic && <MosaicResult mosaic={mosaic} busy={job !== null} />}
    </>
  );
}
