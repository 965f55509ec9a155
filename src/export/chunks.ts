/** What an export gives: text or bytes, piece by piece, made only as fast as it is taken. */
export type Content = Iterable<string> | AsyncIterable<string> | AsyncIterable<Uint8Array<ArrayBuffer>>;

const CHUNK_CHARACTERS = 64 * 1024;

/** Text comes as UTF-8, in chunks that are worth a write each. */
export async function* chunksOf(content: Content): AsyncGenerator<Uint8Array<ArrayBuffer>> {
  const encoder = new TextEncoder();
  let text = '';
  for await (const piece of content) {
    if (typeof piece === 'string') text += piece;
    else yield piece;
    if (text.length < CHUNK_CHARACTERS) continue;
    yield encoder.encode(text);
    text = '';
  }
  if (text) yield encoder.encode(text);
}
