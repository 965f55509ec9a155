import { Crosshair, LocateFixed, MapPin, Pentagon, X } from 'lucide-react';
import { showMapLayer, showOnMap, useMapLayers } from '../../store/map/map';
import { clearPlace, usePlace, type Place } from '../../store/map/place';
import { useSketch } from '../../store/map/sketch';
import { formatCount } from '../format/numbers';
import { Button, IconButton } from '../kit/button';
import { EmptyState, Hint, Panel, PanelScroll, Row, Section } from '../kit/panel';
import { Switch } from '../kit/switch';
import { Tooltip } from '../kit/tooltip';
import { PassList } from '../passes/pass-list';
import { askWhenSeen, KEYS, SKETCH_IDS } from './actions';
import { GoToField } from './go-to-field';
import styles from './locate.module.css';
import { PositionDetails } from './position-details';

function Tools() {
  const active = useSketch(({ tool }) => tool?.id);
  const showsCoverage = useMapLayers(({ shown }) => shown.coverage ?? false);
  return (
    <div className={styles.tools}>
      <GoToField />
      <Row>
        <Tooltip content="Click the map or the picture, to find when that was seen" keys={KEYS.pickPlace}>
          <Button icon={Crosshair} pressed={active === SKETCH_IDS.point} onClick={() => askWhenSeen('point')}>
            Pick
          </Button>
        </Tooltip>
        <Tooltip content="Draw an area, to find when any of it was seen" keys={KEYS.drawArea}>
          <Button icon={Pentagon} pressed={active === SKETCH_IDS.area} onClick={() => askWhenSeen('area')}>
            Area
          </Button>
        </Tooltip>
        <div className={styles.coverageSwitch}>
          <Switch label="Coverage" checked={showsCoverage} onChange={(on) => showMapLayer('coverage', on)} />
        </div>
      </Row>
    </div>
  );
}

function ChosenPlace({ place: { points, fix } }: { place: Place }) {
  const isArea = points.length > 1;
  const actions = (
    <>
      <IconButton size="small" icon={LocateFixed} label="Show on the map" onClick={() => showOnMap(points)} />
      <IconButton size="small" icon={X} label="Clear the place" onClick={clearPlace} />
    </>
  );
  return (
    <Section title={isArea ? 'Area' : 'Position'} actions={actions}>
      {isArea ? (
        <Hint>
          {formatCount(points.length, 'corner')}. A pass is any time that part of it was in the picture.
        </Hint>
      ) : (
        <PositionDetails position={points[0]!} fix={fix} />
      )}
    </Section>
  );
}

export function PlacesPanel() {
  const place = usePlace((state) => state.place);
  return (
    <Panel data-testid="places">
      <Tools />
      {place ? (
        <PanelScroll>
          <ChosenPlace place={place} />
          <PassList place={place} />
        </PanelScroll>
      ) : (
        <EmptyState icon={MapPin} title="Where is that, and when was it seen?">
          Click the picture, pick a place, draw an area or type coordinates.
        </EmptyState>
      )}
    </Panel>
  );
}
