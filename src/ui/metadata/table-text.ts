import { textCell } from '../format/text-cell';
import type { Row } from './rows';

function lineOf({ path, name, item, value }: Row): string {
  return [path.join('/'), name, typeof item.value === 'number' ? value : textCell(value)].join('\t');
}

/** Tag, name and value, separated by tabs, as a spreadsheet takes them. */
export function tableText(rows: Row[]): string {
  return rows.map(lineOf).join('\n');
}
