import { type FormEvent, useId, useState } from 'react';
import { midnightOf } from '../../mission/gmti/calendar';
import type { GmtiFile } from '../../mission/gmti/gmti-file';
import { changeGmtiSource, giveGmtiDate, lacksDate, useGmti } from '../../store/gmti/gmti';
import { formatUtc } from '../format/time';
import { Button } from '../kit/button';
import { Dialog } from '../kit/dialog';
import { TextField } from '../kit/field';

export const formatDate = (utc: number) => formatUtc(utc).slice(0, 10);

function DateQuestion({ files }: { files: GmtiFile[] }) {
  const formId = useId();
  const [date, setDate] = useState(formatDate(files[0]!.assumedMidnight));
  const [year = NaN, month = NaN, day = NaN] = date.split('-').map(Number);
  const midnight = midnightOf(year, month, day);
  const putOff = () => files.forEach((file) => changeGmtiSource(file, { date: 'put-off' }));
  function submit(event: FormEvent) {
    event.preventDefault();
    giveGmtiDate(files, midnight);
  }
  return (
    <Dialog
      open
      onOpenChange={putOff}
      title="What is the date of this GMTI?"
      description={`No Mission Segment gives the date of ${files.map(({ name }) => name).join(', ')}, so only the time of day is known.`}
      footer={
        <>
          <Button onClick={putOff}>Not now</Button>
          <Button variant="primary" type="submit" form={formId} disabled={Number.isNaN(midnight)}>
            Use this date
          </Button>
        </>
      }
    >
      <form id={formId} onSubmit={submit}>
        <TextField
          type="date"
          label="Mission date (UTC)"
          hint="The day on which the mission began."
          error={Number.isNaN(midnight) ? 'Give a whole date, from 1970 on.' : null}
          value={date}
          onChange={setDate}
        />
      </form>
    </Dialog>
  );
}

/** Asks once for the date of files that tell none. It goes away by itself if a Mission Segment arrives. */
export function DateDialog() {
  const sources = useGmti((gmti) => gmti.sources);
  const files = sources
    .filter((source) => lacksDate(source) && source.date === 'unasked')
    .map(({ file }) => file);
  return files.length > 0 && <DateQuestion files={files} />;
}
