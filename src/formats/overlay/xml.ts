import { InputError } from '../problem';

/** The host's DOMParser. It may throw, or give a document with a `parsererror` in it. */
export type ParseXml = (text: string) => Document;

const VERBATIM = /(<!\[CDATA\[[^]*?(?:\]\]>|$)|<!--[^]*?(?:-->|$))/;
const STRAY_AMPERSAND = /&(?!(?:amp|lt|gt|quot|apos|#\d+|#x[\da-fA-F]+);)/g;
// eslint-disable-next-line no-control-regex -- XML forbids exactly these.
const CONTROL_CHARACTERS = /[\0-\x08\x0b\x0c\x0e-\x1f]/g;
const ROOT = /<(?:([\w.-]+):)?(kml|gpx|Document|Folder|Placemark)(?=[\s>/])[^<>]*>/;

export function xmlOverlayKind(text: string): 'kml' | 'gpx' | null {
  const root = /^\s*</.test(text) ? ROOT.exec(text)?.[2] : undefined;
  if (!root) return null;
  return root === 'gpx' ? 'gpx' : 'kml';
}

function declareMissingPrefixes(text: string): string {
  const root = ROOT.exec(text)?.[0];
  if (!root) return text;
  const used = new Set(
    Array.from(text.matchAll(/<([a-zA-Z]\w*):\w|\s(xsi):\w/g), (match) => match[1] ?? match[2]),
  );
  const missing = [...used].filter((prefix) => !root.includes(`xmlns:${prefix}`));
  const declarations = missing.map((prefix) => ` xmlns:${prefix}="urn:${prefix}"`).join('');
  return text.replace(root, () => root.replace(/(?=[\s>/])/, declarations));
}

/** Mends what Google Earth forgives and an XML parser does not. Without a DOCTYPE no entity can be expanded. */
function mend(text: string): string {
  const rootPrefix = ROOT.exec(text)?.[1] ?? 'kml';
  const mendMarkup = (markup: string) =>
    markup
      .replace(/<\?xml\s[^<>]*>|<!DOCTYPE[^[<>]*(\[[^\]]*\])?\s*>/g, '')
      .replaceAll('&nbsp;', '&#160;')
      .replace(STRAY_AMPERSAND, '&amp;')
      .replaceAll(`<${rootPrefix}:`, '<')
      .replaceAll(`</${rootPrefix}:`, '</');
  const parts = text.replace(CONTROL_CHARACTERS, '').split(VERBATIM);
  return declareMissingPrefixes(parts.map((part, i) => (i % 2 === 0 ? mendMarkup(part) : part)).join(''));
}

export function parseForgivingly(text: string, parse: ParseXml): Document {
  let fault: string;
  try {
    const parsed = parse(mend(text));
    const report = parsed.getElementsByTagName('parsererror')[0];
    if (!report) return parsed;
    fault = report.textContent;
  } catch (error) {
    fault = String(error);
  }
  const line = /line(?: number)? (\d+)/i.exec(fault)?.[1];
  throw new InputError(`Its XML is damaged or cut short${line ? ` at line ${line}` : ''}. Export it again.`);
}
