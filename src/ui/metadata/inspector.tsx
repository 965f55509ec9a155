import { Binary, ChartLine, Copy, Pin, X } from 'lucide-react';
import { memo } from 'react';
import { formatHex } from '../format/item';
import { formatCount } from '../format/numbers';
import { formatDuration } from '../format/time';
import { IconButton } from '../kit/button';
import { copyText } from '../kit/copy-text';
import { Hint } from '../kit/panel';
import { isPlottable, plotId, togglePlot, usePlots } from '../plots/plot-store';
import styles from './metadata.module.css';
import type { Row } from './rows';
import { togglePinned, usePinned, useRows, useTableView } from './table-store';

const MOST_BYTES_SHOWN = 512;

function useChosenRow(): Row | undefined {
  const chosen = useTableView((view) => view.chosen);
  return useRows((rows) => (chosen ? rows[chosen.list].get(chosen.id) : undefined));
}

function withChosenRow(act: (row: Row) => void): () => void {
  return () => {
    const { chosen } = useTableView.getState();
    const row = chosen && useRows.getState()[chosen.list].get(chosen.id);
    if (row) act(row);
  };
}

/** Text in full, a nested set as JSON, and anything else as shown. */
function textOf({ item, value, grid }: Row): string {
  if (typeof item.value === 'string') return item.value;
  return item.children ? JSON.stringify(item.value) : (grid ?? value);
}

const plot = withChosenRow(
  ({ channel, path, item }) => item.definition && togglePlot(channel, path, item.definition),
);
const copyValue = withChosenRow((row) => copyText(textOf(row)));
const copyBytes = withChosenRow((row) => copyText(formatHex(row.item.bytes)));

/** Kept apart from the values, which change with every frame. */
const Actions = memo(function Actions({ rowKey, plotKey }: { rowKey: string; plotKey: string | null }) {
  const pinned = usePinned((state) => state.pinned.includes(rowKey));
  const plotted = usePlots((plots) => plots.some(({ id }) => id === plotKey));
  return (
    <>
      <IconButton icon={Pin} label="Pin to the top" pressed={pinned} onClick={() => togglePinned(rowKey)} />
      {plotKey && <IconButton icon={ChartLine} label="Plot over time" pressed={plotted} onClick={plot} />}
      <IconButton icon={Copy} label="Copy the value" onClick={copyValue} />
      <IconButton icon={Binary} label="Copy the bytes" onClick={copyBytes} />
      <IconButton
        icon={X}
        label="Close the details"
        onClick={() => useTableView.setState({ chosen: null })}
      />
    </>
  );
});

/** The chosen row in full: its exact value, why it is flagged, and its bytes. */
export function Inspector() {
  const row = useChosenRow();
  if (!row) return null;
  const { item, path, name, flaw } = row;
  const exact = typeof item.value === 'number' ? ` · ${item.value} ${item.definition?.unit ?? ''}` : '';
  return (
    <section className={styles.inspector} aria-label="Item details">
      <div className={styles.inspectorHead}>
        <strong title={name}>{name}</strong>
        <Actions rowKey={row.key} plotKey={isPlottable(item.definition) ? plotId(row.channel, path) : null} />
      </div>
      <div className={styles.inspectorBody} tabIndex={0}>
        <Hint>
          Tag {path.join(' › ')} · {formatCount(item.bytes.length, 'byte')}
          {exact}
        </Hint>
        {item.held && <Hint>Held from a packet {formatDuration(item.age ?? 0)} before this frame.</Hint>}
        {flaw && <p className={styles.flaw}>{flaw}</p>}
        {row.supersededBy && (
          <Hint>Tag {row.supersededBy} is the preferred form of this item, and is used instead.</Hint>
        )}
        {item.value === null && <Hint>It was sent with no value, which means that it is unknown.</Hint>}
        <code>
          {formatHex(item.bytes.subarray(0, MOST_BYTES_SHOWN))}
          {item.bytes.length > MOST_BYTES_SHOWN && ' …'}
        </code>
      </div>
    </section>
  );
}
