export type Cell = string | number | boolean | null | undefined;

/** Without it, Excel reads UTF-8 as the machine's legacy encoding. */
const BYTE_ORDER_MARK = '\uFEFF';
/** What spreadsheets take as the start of a formula, also in full width and after blanks. */
const FORMULA_START = /^[\s\p{Cc}]*[=+\-@＝＋－＠]|^[\t\r]/u;
/** Where the list separator is a semicolon or a tab, a spreadsheet starts a new cell there, in spite of quotes. */
const FORMULA_AFTER_SEPARATOR = /([;\t\r\n])(?=[ "]*[=+\-@])/g;

function cellText(cell: Cell): string {
  if (typeof cell === 'number') return Number.isFinite(cell) ? String(cell) : '';
  if (typeof cell !== 'string') return String(cell ?? '');
  const text = (FORMULA_START.test(cell) ? "'" : '') + cell.replace(FORMULA_AFTER_SEPARATOR, "$1'");
  return /[",;\t\r\n]|^\s|\s$/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

const line = (cells: readonly Cell[]) => `${cells.map(cellText).join(',')}\r\n`;

/** RFC 4180. Numbers stay numbers; text that would be read as a formula gets an apostrophe in front. */
export function* csvText(header: readonly string[], rows: Iterable<readonly Cell[]>): Generator<string> {
  yield BYTE_ORDER_MARK + line(header);
  for (const row of rows) yield line(row);
}
