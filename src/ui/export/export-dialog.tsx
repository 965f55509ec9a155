import { useState } from 'react';
import * as v from 'valibot';
import type { Mission } from '../../mission/mission';
import { usePlayhead } from '../../store/playhead';
import { createPreferences } from '../../store/preferences';
import { useRecording } from '../../store/recording';
import { useStretch, type Stretch } from '../../store/stretch';
import { formatBytes } from '../format/numbers';
import { formatElapsed } from '../format/time';
import { Button } from '../kit/button';
import { Dialog } from '../kit/dialog';
import { Hint } from '../kit/panel';
import { Segmented } from '../kit/segmented';
import { Callout, Progress } from '../kit/status';
import styles from './export.module.css';
import { ProductChoice } from './product-choice';
import { PRODUCTS, type Product } from './products';
import { fileNameFor } from './save-file';
import { useSaving } from './use-saving';

const useChoices = createPreferences('export', { productId: v.fallback(v.string(), 'report') });

const RATES = [
  { value: 0, label: 'All' },
  { value: 1, label: 'One a second' },
  { value: 10, label: 'One in 10 s' },
];

export default function ExportDialog({ onClose }: { onClose(): void }) {
  const { mission, name, kind } = useRecording();
  return mission && <Form mission={mission} name={name} live={kind === 'live'} onClose={onClose} />;
}

function isPossible({ needs }: Product, mission: Mission): boolean {
  return !needs || (needs === 'video' ? mission.frames.count : mission.packetCount) > 0;
}

/** Such as `-1.05-2.30`, so that the exports of different moments do not get one name. */
function timesInName(product: Product, stretch: Stretch | null): string {
  const times =
    product.scope === 'frame'
      ? [formatElapsed(usePlayhead.getState().time, 3)]
      : stretch
        ? [stretch.start, stretch.end].map((time) => formatElapsed(time))
        : [];
  return times.map((time) => `-${time.replaceAll(':', '.')}`).join('');
}

function stretchLabel(marked: Stretch | null): string {
  return marked ? `${formatElapsed(marked.start, 1)} to ${formatElapsed(marked.end, 1)}` : 'Marked stretch';
}

interface FormProps {
  mission: Mission;
  name: string;
  live: boolean;
  onClose(): void;
}

function Form({ mission, name, live, onClose }: FormProps) {
  const { productId } = useChoices();
  const marked = useStretch(({ stretch }) => stretch);
  const [part, setPart] = useState(marked ? 'stretch' : 'whole');
  const [every, setEvery] = useState(0);
  const { save, bytesWritten, failure } = useSaving(mission, onClose);

  const possible = PRODUCTS.filter((product) => isPossible(product, mission));
  const product = possible.find(({ id }) => id === productId) ?? possible[0]!;
  const stretch = part === 'stretch' ? marked : null;
  const { start, end } = stretch ?? mission;
  const unindexed = !live && product.scope !== 'frame' && mission.indexedUntil < (stretch?.end ?? Infinity);
  const saving = bytesWritten !== null;
  const startSaving = () =>
    void save(product, fileNameFor(name, timesInName(product, stretch) + product.ending), {
      start,
      end,
      every,
    });

  const footer = (
    <>
      <Button onClick={onClose}>Cancel</Button>
      <Button variant="primary" disabled={saving || unindexed} onClick={startSaving}>
        Save
      </Button>
    </>
  );
  return (
    <Dialog open onOpenChange={onClose} title="Export" width={470} footer={footer}>
      <fieldset className={styles.form} disabled={saving}>
        <ProductChoice
          possible={possible}
          chosen={product}
          onChoose={({ id }) => useChoices.setState({ productId: id })}
        />
        <div className={styles.options}>
          {product.scope !== 'frame' && (
            <Segmented
              label="Time"
              value={part}
              onChange={setPart}
              options={[
                { value: 'whole', label: live ? 'All that is kept' : 'Whole recording' },
                { value: 'stretch', label: stretchLabel(marked), disabled: !marked },
              ]}
            />
          )}
          {product.scope === 'packets' && (
            <Segmented label="Packets" value={every} onChange={setEvery} options={RATES} />
          )}
        </div>
      </fieldset>
      {!marked && <Hint>To export a stretch, mark its ends on the timeline with the keys I and O.</Hint>}
      {stretch && product.id === 'clip' && <Hint>A clip starts at the key frame before the stretch.</Hint>}
      {unindexed && (
        <Callout>
          The recording is still being read. Saving is possible as soon as this part has been.
        </Callout>
      )}
      {saving && (
        <>
          <Progress label="Saving" fraction={null} />
          <Hint>{formatBytes(bytesWritten)} written</Hint>
        </>
      )}
      {failure && (
        <div role="alert">
          <Callout tone="error">{failure}</Callout>
        </div>
      )}
    </Dialog>
  );
}
