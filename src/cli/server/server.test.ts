import { appendFileSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { isOwnHost } from './policy';
import { appRoute, fileRoute } from './routes';
import { startServer } from './server';

const folder = mkdtempSync(join(tmpdir(), 'groundtrack-'));
const inFolder = (name) => join(folder, name);
const handed = fileRoute(inFolder('vol #1 é 100%.html'), 1);
const growing = fileRoute(inFolder('growing.4607'), 2);
let server;

beforeAll(async () => {
  mkdirSync(inFolder('site'));
  writeFileSync(inFolder('site/index.html'), 'the app');
  writeFileSync(inFolder('vol #1 é 100%.html'), '0123456789');
  writeFileSync(inFolder('growing.4607'), '');
  writeFileSync(inFolder('neighbour.ts'), 'not handed over');
  server = await startServer([appRoute(inFolder('site')), handed.route, growing.route], 0);
});

afterAll(async () => {
  await server.close();
  rmSync(folder, { recursive: true });
});

/** Unlike fetch, this sends the path and the Host as given. */
function ask(path, headers = {}, method = 'GET') {
  return new Promise((resolve, reject) => {
    const answer = async (response) =>
      resolve({ status: response.statusCode, ...response.headers, body: await text(response) });
    request(server.url, { path, headers, method }, answer).on('error', reject).end();
  });
}

test('serves the app on 127.0.0.1, under a policy that allows no inline script, inline style or eval', async () => {
  const answer = await ask('/?src=a.ts');
  expect(server.url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/);
  expect(answer.body).toBe('the app');
  expect(answer['content-security-policy']).toContain("script-src 'self' 'wasm-unsafe-eval';");
  expect(answer['content-security-policy']).not.toContain('unsafe-inline');
});

test('serves the app at an address that names a thousand files', async () => {
  expect((await ask(`/?${`src=${server.url}files/1/part.ts&`.repeat(1000)}`)).body).toBe('the app');
});

test('serves a handed file as plain bytes, whatever it is called', async () => {
  expect(await ask(handed.url)).toMatchObject({
    status: 200,
    body: '0123456789',
    'content-type': 'application/octet-stream',
  });
  expect(await ask(handed.url, {}, 'HEAD')).toMatchObject({ body: '', 'content-length': '10' });
});

test.each([
  ['bytes=0-0', 206, 'bytes 0-0/10', '0'],
  ['bytes=7-', 206, 'bytes 7-9/10', '789'],
  ['bytes=8-99', 206, 'bytes 8-9/10', '89'],
  ['bytes=-3', 206, 'bytes 7-9/10', '789'],
  ['bytes=10-', 416, 'bytes */10', ''],
  ['bytes=5-2', 416, 'bytes */10', ''],
  ['bytes=0-1,4-5', 200, undefined, '0123456789'],
])('answers the range %s', async (range, ...expected) => {
  const answer = await ask(handed.url, { range });
  expect([answer.status, answer['content-range'], answer.body]).toEqual(expected);
});

test('follows a file that grows', async () => {
  expect(await ask(growing.url)).toMatchObject({ status: 200, body: '' });
  appendFileSync(inFolder('growing.4607'), 'more');
  expect((await ask(growing.url, { range: 'bytes=0-' })).body).toBe('more');
});

test.each(['/../neighbour.ts', '/%2e%2e/neighbour.ts', '/files/1/neighbour.ts', '/files/1/', '/files/'])(
  'does not give out %s',
  async (path) => expect((await ask(path)).status).toBe(404),
);

test('refuses a malformed path, a write and a foreign Host', async () => {
  expect((await ask('/%E0%A4%A')).status).toBe(400);
  expect((await ask(handed.url, {}, 'PUT')).status).toBe(405);
  expect((await ask(handed.url, { host: 'localhost.example' })).status).toBe(403);
  expect((await ask(handed.url, { host: 'localhost:1234' })).status).toBe(200);
});

test('an address is its own only once the user shares the server, and a foreign name never is', () => {
  expect(isOwnHost('192.0.2.7:4609')).toBe(false);
  expect(isOwnHost('192.0.2.7:4609', '0.0.0.0')).toBe(true);
  expect(isOwnHost('feed.example', '0.0.0.0')).toBe(false);
});

test('says so when the port is in use', async () => {
  await expect(startServer([], Number(new URL(server.url).port))).rejects.toThrow(/is in use/);
});
