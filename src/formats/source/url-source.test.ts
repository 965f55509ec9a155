import { createServer } from 'node:http';
import { afterEach, describe, expect, it } from 'vitest';
import { noise } from '../../../synthetic/damage';
import { concatBytes } from '../bytes';
import { openSource } from './open-source';

const FILE = noise(1_000_000);
let server;

function answerRange(request, response, { most = Infinity, revealsSize = true } = {}) {
  if (request.method === 'HEAD') return response.writeHead(200, { 'Content-Length': FILE.length }).end();
  const [start, last] = request.headers.range.match(/\d+/g).map(Number);
  const body = FILE.subarray(start, Math.min(last + 1, start + most));
  const range = `bytes ${start}-${start + body.length - 1}/${FILE.length}`;
  response.writeHead(206, revealsSize ? { 'Content-Range': range } : {}).end(body);
}

async function open(handler) {
  server = createServer(handler);
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  return openSource({ kind: 'url', name: 'a.ts', url: `http://127.0.0.1:${server.address().port}/a.ts` });
}

async function scanned(source, offset) {
  const chunks = [];
  for await (const chunk of source.scan(offset)) chunks.push(chunk.slice());
  return Buffer.from(concatBytes(chunks));
}

afterEach(() => {
  server?.close();
  server?.closeAllConnections();
});

describe('a URL as a source', () => {
  it('is read by Range requests', async () => {
    const source = await open(answerRange);
    expect(source.size).toBe(FILE.length);
    expect(await source.read(262_000, 500)).toEqual(FILE.slice(262_000, 262_500));
    expect((await scanned(source, 7)).equals(FILE.subarray(7))).toBe(true);
  });

  it('asks again after a server error, a dropped connection or a short answer', async () => {
    let count = 0;
    const source = await open((request, response) => {
      if (++count === 1) response.writeHead(503).end();
      else if (count === 3) request.socket.destroy();
      else answerRange(request, response, { most: 300_000 });
    });
    expect((await scanned(source, 0)).equals(FILE)).toBe(true);
  });

  it('finds the size by HEAD where Content-Range is hidden', async () => {
    const source = await open((request, response) => answerRange(request, response, { revealsSize: false }));
    expect(source.size).toBe(FILE.length);
  });

  it.each([
    [401, /sign-in/],
    [403, /refuses access/],
    [404, /not found/],
  ])('explains HTTP %i', async (status, words) => {
    await expect(open((_, response) => response.writeHead(status).end())).rejects.toThrow(words);
  });

  it('takes a small file whole from a server with no Range support', async () => {
    const source = await open((_, response) => response.end(FILE));
    expect(await source.read(900_000, 10)).toEqual(FILE.slice(900_000, 900_010));
  });

  it('refuses a large file from a server with no Range support', async () => {
    await expect(open((_, response) => response.end(new Uint8Array(40e6)))).rejects.toThrow(
      /does not support Range/,
    );
  });
});

describe('joined files', () => {
  it('read as one', async () => {
    const parts = [
      [0, 10],
      [10, 500],
      [500, 2000],
    ].map(([start, end]) => {
      return { kind: 'blob', name: 'part', blob: new Blob([FILE.subarray(start, end)]) };
    });
    const source = await openSource({ kind: 'joined', name: 'all', parts });
    expect(await source.read(5, 600)).toEqual(FILE.slice(5, 605));
    expect((await scanned(source, 20)).equals(FILE.subarray(20, 2000))).toBe(true);
  });
});
