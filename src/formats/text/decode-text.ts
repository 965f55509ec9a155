import { hasBytesAt, viewOf } from '../bytes';
import { InputError } from '../problem';

/** UTF-32LE comes first, since its mark starts with that of UTF-16LE. */
const BYTE_ORDER_MARKS = [
  ['utf-32le', [0xff, 0xfe, 0, 0]],
  ['utf-32be', [0, 0, 0xfe, 0xff]],
  ['utf-8', [0xef, 0xbb, 0xbf]],
  ['utf-16le', [0xff, 0xfe]],
  ['utf-16be', [0xfe, 0xff]],
] as const;

/** Where the zero bytes fall in the first four, if the text starts with ASCII as JSON and XML do. */
const ENCODING_BY_ZEROS: Record<string, string> = {
  x000: 'utf-32le',
  '000x': 'utf-32be',
  x0x0: 'utf-16le',
  '0x0x': 'utf-16be',
};

const XML_DECLARATION = /^\s*<\?xml[^>]*\sencoding\s*=\s*["']([\w.:-]+)["']/;
const DECLARATION_BYTES = 256;

function markedEncoding(bytes: Uint8Array): string | undefined {
  const zeros = Array.from(bytes.subarray(0, 4), (byte) => (byte === 0 ? '0' : 'x')).join('');
  return BYTE_ORDER_MARKS.find(([, mark]) => hasBytesAt(bytes, 0, mark))?.[0] ?? ENCODING_BY_ZEROS[zeros];
}

function decodeUtf32(bytes: Uint8Array, littleEndian: boolean): string {
  const view = viewOf(bytes);
  let text = '';
  for (let at = 0; at + 4 <= bytes.length; at += 4) {
    const code = view.getUint32(at, littleEndian);
    text += String.fromCodePoint(code <= 0x10ffff ? code : 0xfffd);
  }
  return text;
}

function decodeAs(encoding: string, bytes: Uint8Array): string {
  if (encoding.startsWith('utf-32')) return decodeUtf32(bytes, encoding.endsWith('le'));
  try {
    // Streaming avoids a shortcut in Node that reads Windows-1252 as Latin-1.
    return new TextDecoder(encoding).decode(bytes, { stream: true });
  } catch {
    throw new InputError(
      `It declares the text encoding “${encoding}”, which is not known. Save it as UTF-8.`,
    );
  }
}

/** One stray byte in UTF-8 should not garble every other accent. */
function isMostlyIntact(text: string): boolean {
  const count = (pattern: RegExp) => text.length - text.replace(pattern, '').length;
  return count(/[\u0080-\uFFFC]/g) >= count(/\uFFFD/g);
}

/** Editors convert a file and leave its declaration behind, so bytes that are valid UTF-8 outrank it. */
function decodeUnmarked(bytes: Uint8Array, onGuess?: () => void): string {
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    const declared = XML_DECLARATION.exec(decodeAs('latin1', bytes.subarray(0, DECLARATION_BYTES)))?.[1];
    if (declared && !/^utf/i.test(declared)) return decodeAs(declared, bytes);
    onGuess?.();
    const lenient = decodeAs('utf-8', bytes);
    return isMostlyIntact(lenient) ? lenient : decodeAs('windows-1252', bytes);
  }
}

/**
 * The text of a file, however it was saved: with a byte-order mark, in UTF-16 or UTF-32, or
 * in an encoding that its XML declaration names. Lines end in `\n`. Anything else is read as damaged UTF-8 or as
 * Windows-1252, whichever fits, and `onGuess` is called.
 */
export function decodeText(bytes: Uint8Array, onGuess?: () => void): string {
  const marked = markedEncoding(bytes);
  const text = marked ? decodeAs(marked, bytes) : decodeUnmarked(bytes, onGuess);
  return text.replace(/^\uFEFF+/, '').replace(/\r\n?/g, '\n');
}

/** Enough to tell what kind of text a file holds. It never throws, and may get accents wrong. */
export function decodeStart(head: Uint8Array): string {
  return decodeAs(markedEncoding(head) ?? 'utf-8', head).replace(/^\uFEFF+/, '');
}
