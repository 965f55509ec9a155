import { open } from 'node:fs/promises';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { pipeline } from 'node:stream/promises';
import { reasonOf } from '../system-error';
import { sendText, type Respond } from './server';

const CHUNK_BYTES = 1024 ** 2;

/** `end` is the last byte, as in HTTP. */
interface ByteRange {
  start: number;
  end: number;
}

/** Null for a header that is absent, malformed or asks for several ranges: RFC 9110 lets those get the whole file. */
function parseRange(header: string | undefined, size: number): ByteRange | null {
  const [, first, last] = /^bytes=(\d*)-(\d*)$/.exec(header ?? '') ?? [];
  if (!first) return last ? { start: Math.max(0, size - Number(last)), end: size - 1 } : null;
  return { start: Number(first), end: Math.min(last ? Number(last) : Infinity, size - 1) };
}

/** Writes the head of the answer, and gives the bytes that should follow it, if any. */
function writeHead(request: IncomingMessage, response: ServerResponse, size: number): ByteRange | null {
  const range = parseRange(request.headers.range, size);
  if (range && range.start > range.end) {
    response.writeHead(416, { 'Content-Range': `bytes */${size}` });
    return null;
  }
  const { start, end } = range ?? { start: 0, end: size - 1 };
  if (range) response.setHeader('Content-Range', `bytes ${start}-${end}/${size}`);
  response.writeHead(range ? 206 : 200, { 'Accept-Ranges': 'bytes', 'Content-Length': end - start + 1 });
  return request.method === 'HEAD' || size === 0 ? null : { start, end };
}

/** Answers with a file or a range of it. The size is read each time, so a file may grow. */
export function sendFile(path: string, headers: Record<string, string>): Respond {
  return async (request, response) => {
    let file;
    try {
      file = await open(path);
    } catch (error) {
      return sendText(response, 404, `The file cannot be read: ${reasonOf(error)}.`);
    }
    try {
      const { size } = await file.stat();
      const range = writeHead(request, response.setHeaders(new Headers(headers)), size);
      if (range) await pipeline(file.createReadStream({ ...range, highWaterMark: CHUNK_BYTES }), response);
      else response.end();
    } finally {
      await file.close();
    }
  };
}
