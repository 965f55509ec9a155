import { Focus, PenLine, Trash2 } from 'lucide-react';
import { fromInstant, type Mark } from '../../formats/session/mark';
import { showOnMap } from '../../store/map/map';
import { editMark, removeMark } from '../../store/markup/markup';
import { useFormats } from '../format/formats';
import { formatUtc } from '../format/time';
import { Button } from '../kit/button';
import { TextArea, TextField } from '../kit/field';
import { Row, Spacer } from '../kit/panel';
import { Value, ValueList } from '../kit/value-list';
import { describeShape } from '../measure/describe-shape';
import { redrawMark } from './mark-actions';
import styles from './markup.module.css';

function Facts({ mark: { kind, coordinates, utc } }: { mark: Mark }) {
  const formats = useFormats();
  const isShape = kind === 'line' || kind === 'area';
  const place = !isShape && coordinates[0] && formats.position(coordinates[0]);
  return (
    <ValueList>
      {utc && <Value name="UTC">{formatUtc(fromInstant(utc))}</Value>}
      {place && (
        <Value name={kind === 'bookmark' ? 'Frame centre' : 'Position'} copy={place}>
          {place}
        </Value>
      )}
      {isShape && <Value name="Size">{describeShape({ shape: kind, points: coordinates }, formats)}</Value>}
    </ValueList>
  );
}

export function MarkEditor({ mark }: { mark: Mark }) {
  const { id, kind, coordinates } = mark;
  return (
    <section className={styles.editor} aria-label="Selected mark">
      <TextField
        label="Name"
        hideLabel
        placeholder="Name"
        value={mark.name}
        onChange={(name) => editMark(id, { name })}
      />
      <TextArea
        label="Note"
        hideLabel
        placeholder="Add a note"
        rows={2}
        value={mark.note}
        onChange={(note) => editMark(id, { note })}
      />
      <Facts mark={mark} />
      <Row>
        {coordinates.length > 0 && (
          <Button size="small" icon={Focus} onClick={() => showOnMap(coordinates)}>
            Show on map
          </Button>
        )}
        {kind !== 'bookmark' && (
          <Button size="small" icon={PenLine} onClick={() => redrawMark(mark, kind)}>
            Redraw
          </Button>
        )}
        <Spacer />
        <Button size="small" variant="danger" icon={Trash2} onClick={() => removeMark(id)}>
          Delete
        </Button>
      </Row>
    </section>
  );
}
