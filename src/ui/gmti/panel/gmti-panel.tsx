import type { ComponentType } from 'react';
import { create } from 'zustand';
import { useGmtiSelection } from '../../../store/gmti/gmti-selection';
import { Panel, Toolbar } from '../../kit/panel';
import { Segmented } from '../../kit/segmented';
import { DisplayControls } from './display-controls';
import { FileList } from './file-list';
import styles from '../gmti.module.css';
import { SegmentDetails } from './segment-details';
import { DwellTable, HrrTable, LogTable, ReportTable } from './tables';

const PAGES = {
  View: DisplayControls,
  Dwells: DwellTable,
  Reports: ReportTable,
  HRR: HrrTable,
  Log: LogTable,
  Files: FileList,
} satisfies Record<string, ComponentType>;

type PageName = keyof typeof PAGES;

const OPTIONS = (Object.keys(PAGES) as PageName[]).map((name) => ({ value: name, label: name }));
const usePage = create<PageName>(() => 'View');

export default function GmtiPanel() {
  const page = usePage();
  const selection = useGmtiSelection();
  const Page = PAGES[page];
  return (
    <Panel>
      <Toolbar>
        <Segmented
          label="GMTI page"
          hideLabel
          value={page}
          options={OPTIONS}
          onChange={(name) => usePage.setState(name)}
        />
      </Toolbar>
      <div className={styles.page}>
        <Page />
      </div>
      {selection && <SegmentDetails selection={selection} />}
    </Panel>
  );
}
