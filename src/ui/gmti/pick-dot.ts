import type { Dot } from '../../mission/gmti/dots';
import { pickOf, selectGmti } from '../../store/gmti/gmti-selection';
import { showTab } from '../app/chosen-tab';

/** Shows every field of a report in the GMTI tab. */
export function pickDot({ file, row, report }: Dot): void {
  void selectGmti({ ...pickOf(file, file.dwells, row), record: file.reports.columns.record[report] });
  showTab('gmti');
}
