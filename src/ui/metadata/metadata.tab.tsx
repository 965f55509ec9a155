import { Copy, ListTree } from 'lucide-react';
import { useRef, type RefObject } from 'react';
import { flushSync } from 'react-dom';
import { showTab } from '../app/chosen-tab';
import { IconButton } from '../kit/button';
import { copyText } from '../kit/copy-text';
import { SearchField } from '../kit/field';
import { Panel, PanelScroll, Toolbar } from '../kit/panel';
import { useShortcut } from '../kit/shortcuts';
import { PlotPicker } from '../plots/plot-picker';
import type { TabSlot } from '../slots';
import { Inspector } from './inspector';
import styles from './metadata.module.css';
import { NoValues } from './no-values';
import { RowList } from './row-list';
import { useFreshRows, useRows, useTableView } from './table-store';
import { tableText } from './table-text';

const ID = 'metadata';

type SearchRef = RefObject<HTMLInputElement | null>;

function Search({ input }: { input: SearchRef }) {
  const query = useTableView((view) => view.query);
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

function Table({ search }: { search: SearchRef }) {
  useFreshRows();
  const isEmpty = useRows((rows) => rows.all.size === 0);
  return (
    <Panel>
      <Toolbar className="screen-only">
        <Search input={search} />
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

function MetadataTab({ inFront }: { inFront: boolean }) {
  const search = useRef<HTMLInputElement>(null);
  useShortcut({ keys: '/', label: 'Search the metadata', group: 'General' }, () => {
    flushSync(() => showTab(ID));
    search.current?.select();
  });
  return inFront && <Table search={search} />;
}

export default {
  id: ID,
  label: 'Metadata',
  order: 0,
  icon: ListTree,
  staysMounted: true,
  Component: MetadataTab,
} satisfies TabSlot;
