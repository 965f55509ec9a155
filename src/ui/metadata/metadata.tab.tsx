import { Copy, ListTree } from 'lucide-react';
import { useRef } from 'react';
import { IconButton } from '../kit/button';
import { copyText } from '../kit/copy-text';
import { SearchField } from '../kit/field';
import { Panel, PanelScroll, Toolbar } from '../kit/panel';
import { useShortcut } from '../kit/shortcuts';
import { PlotPicker } from '../plots/plot-picker';
import type { Slot } from '../slots';
import { Inspector } from './inspector';
import styles from './metadata.module.css';
import { NoValues } from './no-values';
import { RowList } from './row-list';
import { useFreshRows, useRows, useTableView } from './table-store';
import { tableText } from './table-text';

function Search() {
  const input = useRef<HTMLInputElement>(null);
  const query = useTableView((view) => view.query);
  useShortcut({ keys: '/', label: 'Search the metadata', group: 'General' }, () => input.current?.select());
  return (
    <SearchField
      ref={input}
      label="Search metadata"
      value={query}
      onChange={(typed) => useTableView.setState({ query: typed })}
      onKeyDown={({ key }) => (key === 'Enter' || (key === 'Escape' && !query)) && input.current?.blur()}
    />
  );
}

function MetadataTab() {
  useFreshRows();
  const isEmpty = useRows((rows) => rows.all.size === 0);
  return (
    <Panel>
      <Toolbar className="screen-only">
        <Search />
        <PlotPicker />
        <IconButton
          icon={Copy}
          label="Copy the table"
          disabled={isEmpty}
          onClick={() => copyText(tableText([...useRows.getState().all.values()]))}
        />
      </Toolbar>
      <div className={styles.pinned}>
        <RowList list="pinned" label="Pinned values" />
      </div>
      <PanelScroll data-testid="metadata" tabIndex={-1}>
        {isEmpty ? <NoValues /> : <RowList list="all" label="Current values" />}
      </PanelScroll>
      <Inspector />
    </Panel>
  );
}

export default {
  id: 'metadata',
  label: 'Metadata',
  order: 0,
  icon: ListTree,
  Component: MetadataTab,
} satisfies Slot;
