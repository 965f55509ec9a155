import { useCallback, useState } from 'react';
import type { Dots } from '../../../mission/gmti/dots';
import type { DwellRange } from '../../../mission/gmti/dwell-index';
import { MICROSECONDS_PER_SECOND } from '../../../mission/time-basis';
import { useGmtiDisplay } from '../../../store/gmti/gmti';
import { useGmtiMoment } from '../../../store/gmti/gmti-moment';
import { VIRIDIS } from '../../drawing/colors';
import { formatNumber } from '../../format/numbers';
import { useMapPointer } from '../../map/layers/use-map-pointer';
import type { LayerSlot } from '../../slots';
import { MapLegend } from '../../map/layers/map-legend';
import { DOTS_SLOT } from './dots-slot';
import { nearestDot, paintDensity, paintTrail } from './paint-dots';
import { pickDot } from '../pick-dot';
import type { PaintSteps, SlicedPainter } from '../../map/layers/sliced-painter';
import { useColorScale } from '../use-color-scale';
import { useSlicedLayer } from '../../map/layers/use-sliced-layer';

const HOVER_PIXELS = 3;
const CLICK_PIXELS = 12;

function useDotClicks(painter: SlicedPainter, dots: Dots, range: DwellRange): void {
  useMapPointer({
    hits: ({ point }) => painter.hasInkNear(point, HOVER_PIXELS),
    click({ point, view }) {
      const dot = nearestDot(dots, range, view, point, CLICK_PIXELS);
      if (dot) pickDot(dot);
    },
  });
}

function TrailDots() {
  const moment = useGmtiMoment();
  const microseconds = useGmtiDisplay(({ trailSeconds }) => trailSeconds * MICROSECONDS_PER_SECOND);
  const scale = useColorScale();
  const paint = useCallback<PaintSteps>(
    (scene) => paintTrail(scene, { ...moment, microseconds, scale }),
    [moment, microseconds, scale],
  );
  useDotClicks(useSlicedLayer(paint), moment.dots, moment);
  return <MapLegend name="GMTI" {...scale} />;
}

function Density() {
  const dots = useGmtiMoment((moment) => moment.dots);
  const [factor, setFactor] = useState(2);
  const paint = useCallback<PaintSteps>(
    function* (scene) {
      setFactor(yield* paintDensity(scene, dots));
    },
    [dots],
  );
  useDotClicks(useSlicedLayer(paint), dots, dots.all);
  const labels = VIRIDIS.slice(1).map((_, step) => formatNumber(factor ** (step + 1)));
  return <MapLegend name="GMTI" title="Reports per square" colors={VIRIDIS} labels={labels} isRamp />;
}

function DotsLayer() {
  return useGmtiDisplay(({ mode }) => mode) === 'trail' ? <TrailDots /> : <Density />;
}

export default { ...DOTS_SLOT, Component: DotsLayer } satisfies LayerSlot;
