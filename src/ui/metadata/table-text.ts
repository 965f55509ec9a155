import type { Row } from './rows';

/** A spreadsheet would run pasted text that starts like a formula, also after an opening quote. */
function asCell({ item, value }: Row): string {
  const text = value.replace(/[\t\r\n]+/g, ' ');
  return typeof item.value !== 'number' && /^\s*[=+\-@"]/.test(text) ? `'${text}` : text;
}

/** Tag, name and value, separated by tabs, as a spreadsheet takes them. */
export function tableText(rows: Row[]): string {
  return rows.map((row) => [row.path.join('/'), row.name, asCell(row)].join('\t')).join('\n');
}
