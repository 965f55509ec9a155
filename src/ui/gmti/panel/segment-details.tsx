import { Activity, MapPin, Video, X } from 'lucide-react';
import { useMemo } from 'react';
import { toHex } from '../../../formats/bytes';
import { segmentTitle } from '../../../formats/gmti/problems';
import { PACKET_HEADER } from '../../../formats/gmti/tables';
import { hrrOfReport } from '../../../mission/gmti/hrr-of-report';
import { type GmtiSelection, pickOf, selectGmti } from '../../../store/gmti/gmti-selection';
import { showOnMap, useHasFlight } from '../../../store/map/map';
import { useFormats } from '../../format/formats';
import { formatCount } from '../../format/numbers';
import { formatUtc } from '../../format/time';
import { Button, IconButton } from '../../kit/button';
import { Hint, PanelScroll, Section, Spacer, Toolbar } from '../../kit/panel';
import { Value, ValueList } from '../../kit/value-list';
import { FieldList } from './field-list';
import styles from '../gmti.module.css';
import { goToSighting } from './go-to';
import { HrrPicture } from './hrr-picture';
import { type SelectedShapes, useSelectedShapes } from '../selected-shapes';

const MOST_HEX_BYTES = 256;

interface DetailsProps {
  selection: GmtiSelection;
}

function Actions({ selection, point, ring }: DetailsProps & SelectedShapes) {
  const { file, view, dwell, record, utc } = selection;
  const hasCamera = useHasFlight();
  const hrr = useMemo(() => {
    const isReport = view && dwell !== undefined && record !== undefined;
    return isReport ? hrrOfReport({ file, row: dwell }, view.recordNumber(record, 'D32.1')) : -1;
  }, [file, view, dwell, record]);
  const places = point ? [point] : ring;
  return (
    <>
      {point && hasCamera && (
        <Button size="small" icon={Video} onClick={() => goToSighting(point, utc)}>
          See in video
        </Button>
      )}
      {hrr >= 0 && (
        <IconButton
          icon={Activity}
          label="Show its HRR"
          onClick={() => selectGmti(pickOf(file, file.hrrs, hrr))}
        />
      )}
      {places && <IconButton icon={MapPin} label="Show on the map" onClick={() => showOnMap(places)} />}
    </>
  );
}

function SegmentFields({ selection: { view, header, record, type, body } }: DetailsProps) {
  if (!view) {
    return (
      <Section title={`${formatCount(body.length, 'byte')}, not decoded`}>
        <p className={styles.hex}>
          {toHex(body.subarray(0, MOST_HEX_BYTES), ' ')}
          {body.length > MOST_HEX_BYTES && ' …'}
        </p>
      </Section>
    );
  }
  const { kind, fields, recordFields = [] } = view.definition;
  const history = kind === 'processing-history' ? view.records() : [];
  return (
    <>
      {kind === 'hrr' && <HrrPicture hrr={view} />}
      {record !== undefined && (
        <FieldList title="Report" table={recordFields} values={view.record(record)} header={header} />
      )}
      <FieldList
        title={`${segmentTitle(type)} segment`}
        table={fields}
        values={view.fields()}
        header={header}
      />
      {history.map((values, i) => (
        <FieldList
          key={i}
          title={`Processing record ${i + 1}`}
          table={recordFields}
          values={values}
          header={header}
        />
      ))}
    </>
  );
}

export function SegmentDetails({ selection }: DetailsProps) {
  const { file, header, record, type, utc, offset } = selection;
  const shapes = useSelectedShapes();
  const formats = useFormats();
  const position = shapes.point && formats.position(shapes.point);
  return (
    <section className={styles.details} aria-label="GMTI details">
      <Toolbar>
        <strong>{record === undefined ? segmentTitle(type) : 'Target report'}</strong>
        <Spacer />
        <Actions selection={selection} {...shapes} />
        <IconButton icon={X} label="Close details" onClick={() => selectGmti(null)} />
      </Toolbar>
      <PanelScroll>
        {!Number.isNaN(utc) && (
          <div className={styles.padded}>
            <ValueList>
              <Value name="UTC">{formatUtc(utc)}</Value>
              {position && (
                <Value name="Position" copy={position}>
                  {position}
                </Value>
              )}
            </ValueList>
            {shapes.point && (
              <Hint>
                {shapes.ring ? 'The ellipse is one standard deviation.' : 'No uncertainty was sent.'}
              </Hint>
            )}
          </div>
        )}
        <SegmentFields selection={selection} />
        <FieldList title="Packet header" table={PACKET_HEADER} values={header} header={header} />
        <Hint className={styles.padded}>
          At byte {offset} of {file.name}
        </Hint>
      </PanelScroll>
    </section>
  );
}
