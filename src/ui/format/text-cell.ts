/**
 * Text as one cell of tab-separated rows. A spreadsheet would run pasted text that starts like a formula,
 * also after an opening quote.
 */
export function textCell(text: string): string {
  const line = text.replace(/[\t\r\n]+/g, ' ');
  return /^\s*[=+\-@"]/.test(line) ? `'${line}` : line;
}
