import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, linkSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { text } from 'node:stream/consumers';
import { concatBytes } from '../src/formats/bytes';
import { flipByte } from '../synthetic/damage';
import { parseCsv, parseJsonLines } from '../synthetic/export-text';
import { missionIdOf } from '../synthetic/flight';
import { mux } from '../synthetic/multiplex';
import { makeRecording } from '../synthetic/recording';
import { combinePrograms } from '../synthetic/repackage';
import { expect, test } from './support/test';

const { bin, version } = JSON.parse(readFileSync('package.json', 'utf8'));
const PROGRAM = resolve(bin.groundtrack);
const [DEMO, DEMO_GMTI] = ['flight.ts', 'flight.4607'].map((name) => resolve('public/demo', name));

/** Playwright forces colour, about which Node warns where the user has turned it off. */
const env = { ...process.env, FORCE_COLOR: undefined };
let cwd: string;
const run = (...args: string[]) =>
  spawnSync(process.execPath, [PROGRAM, ...args], { cwd, env, encoding: 'utf8', maxBuffer: Infinity });
const start = (...args: string[]) => spawn(process.execPath, [PROGRAM, ...args], { cwd, env });
const exportedIds = (...args: string[]) =>
  parseJsonLines(run('export', '--format', 'jsonl', ...args).stdout).map(({ items }) => items[3]);
const ids = (first: number, count: number) => Array.from({ length: count }, (_, i) => missionIdOf(first + i));

test.beforeAll(async () => {
  cwd = mkdtempSync(join(tmpdir(), 'groundtrack-'));
  const flight = await makeRecording();
  const later = await makeRecording({ firstFrame: 90, firstPts: 900_270_000 });
  const damaged = await makeRecording({
    packets: (own, { number }) => [number % 10 ? own : flipByte(own, -1)],
  });
  const files = {
    'flight.ts': flight.bytes,
    'a later part.ts': later.bytes,
    'damaged.ts': damaged.bytes,
    'programs.ts': mux(combinePrograms(flight, later)),
    'video only.ts': (await makeRecording({ klv: 'none', stamps: true })).bytes,
    'bare.bin': concatBytes(flight.packets),
    'notes.ts': 'export const notVideo = true;',
    'empty.ts': '',
  };
  for (const [name, content] of Object.entries(files)) writeFileSync(join(cwd, name), content);
});

test.afterAll(() => rmSync(cwd, { recursive: true }));

test('--help and --version answer on standard output', () => {
  expect(run('--help')).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('groundtrack export FILE'),
  });
  expect(run('--version')).toMatchObject({ status: 0, stdout: `${version}\n` });
});

test('wrong usage and unreadable files exit with 2 and one line that names the cause', () => {
  const cases: [string[], RegExp][] = [
    [['export', 'flight.ts'], /--format needs one of/],
    [['export', 'flight.ts', '--format', 'xls'], /not "xls"/],
    [['export', 'flight.ts', '--format', 'csv', '--output', 'nowhere/a.csv'], /Cannot write nowhere/],
    [['check'], /Name a file/],
    [['check', 'flight.ts', '--jsn'], /Unknown option '--jsn'/],
    [['check', 'absent.ts'], /absent.ts: there is no such file/],
    [['check', '.'], /is a folder/],
    [['check', 'empty.ts'], /empty.ts is empty/],
    [['check', 'notes.ts'], /notes.ts is a text file/],
    [['check', 'programs.ts', '--program', '7'], /no program 7. It has 1, 2/],
    [['check', 'flight.ts', DEMO_GMTI], /once for each/],
    [['check', DEMO_GMTI, '--program', '1'], /--program does not apply/],
    [['check', 'http://127.0.0.1/a.ts'], /it is an address/],
    [['chek', 'flight.ts'], /"chek" is not a file. A command is/],
    [['--port', '70000'], /--port needs/],
    [['absent.ts', '--no-open'], /Cannot read absent.ts/],
  ];
  for (const [args, cause] of cases) {
    const { status, stdout, stderr } = run(...args);
    expect({ args, status, stdout }).toEqual({ args, status: 2, stdout: '' });
    expect(stderr).toMatch(/^groundtrack: .*\n$/);
    expect(stderr).toMatch(cause);
  }
});

test('export skips damage, says so on standard error, and exits with 0', () => {
  const { status, stdout, stderr } = run('export', 'damaged.ts', '--format', 'jsonl');
  expect(status).toBe(0);
  expect(parseJsonLines(stdout)).toHaveLength(81);
  expect(stderr).toMatch(/bad-checksum.*9 times/);
  expect(exportedIds('damaged.ts', '--ignore-checksums')).toHaveLength(90);
});

test('export writes a stretch to a file, in the format that its name gives', () => {
  expect(run('export', 'flight.ts', '--output', 'part.csv', '--from', '1', '--to', '0:01.1')).toMatchObject({
    status: 0,
    stdout: '',
  });
  expect(parseCsv(readFileSync(join(cwd, 'part.csv'), 'utf8')).map((row) => row['3 Mission ID'])).toEqual(
    ids(30, 4),
  );
});

test('export says so when the stretch holds nothing', () => {
  expect(run('export', 'flight.ts', '--format', 'jsonl', '--from', '1:00')).toMatchObject({
    status: 0,
    stdout: '',
    stderr: 'flight.ts has no KLV in that stretch. It ends at 2.97 s.\n',
  });
});

test('export never overwrites its input, and makes no file when the input is unreadable', () => {
  const before = readFileSync(join(cwd, 'flight.ts'));
  linkSync(join(cwd, 'flight.ts'), join(cwd, 'other name.csv'));
  for (const output of ['./flight.ts', 'other name.csv']) {
    expect(run('export', 'flight.ts', '--format', 'csv', '--output', output).stderr).toContain(
      'would overwrite flight.ts',
    );
  }
  expect(readFileSync(join(cwd, 'flight.ts')).equals(before)).toBe(true);
  expect(run('export', 'notes.ts', '--output', 'never.csv').status).toBe(2);
  expect(existsSync(join(cwd, 'never.csv'))).toBe(false);
});

test('export ends quietly when its reader leaves', async () => {
  const child = start('export', DEMO, '--format', 'jsonl');
  child.stdout.once('data', () => child.stdout.destroy());
  const [stderr, [status]] = await Promise.all([text(child.stderr), once(child, 'exit')]);
  expect({ stderr, status }).toEqual({ stderr: '', status: 0 });
});

test('export reads bare KLV, a video with its KLV beside it, consecutive files and a chosen program', () => {
  expect(exportedIds('bare.bin')).toEqual(ids(0, 90));
  expect(exportedIds('video only.ts', 'bare.bin')).toEqual(ids(0, 90));
  expect(exportedIds('a later part.ts', 'flight.ts')).toEqual(ids(0, 180));
  expect(exportedIds('programs.ts', '--program', '2')).toEqual(ids(90, 90));
});

test('export and check read GMTI', () => {
  const dwells = parseJsonLines(run('export', DEMO_GMTI, '--format', 'jsonl').stdout).filter(
    ({ segment }) => segment === 'dwell',
  );
  expect(dwells).toHaveLength(20);
  const checked = run('check', DEMO_GMTI, '--json');
  expect(checked.status).toBe(0);
  expect(JSON.parse(checked.stdout)).toMatchObject({
    dwells: 20,
    reports: dwells.flatMap(({ targets }) => targets).length,
  });
});

test('check exits with 0 for a sound recording, and lists what it holds', () => {
  const { status, stdout } = run('check', DEMO);
  expect(status).toBe(0);
  for (const fact of [
    'H.264 video',
    '1,500 ST 0601 packets',
    '12 ST 0809 packets',
    'ST 0902: no checked',
    '0 violations',
  ]) {
    expect(stdout).toContain(fact);
  }
});

test('check says what it could not judge', () => {
  expect(run('check', 'flight.ts').stdout).toMatch(/ST 0601: no checked.*\n *ST 0902: not judged: .*32 s/);
});

test('check exits with 1 for violations, and gives them as JSON', () => {
  const { status, stdout } = run('check', 'damaged.ts', '--json');
  const report = JSON.parse(stdout);
  expect(status).toBe(1);
  expect(report).toMatchObject({ file: 'damaged.ts', frames: 90, packets: 81, badChecksums: 9 });
  expect(report.findings).toContainEqual(expect.objectContaining({ code: 'bad-checksum', count: 9 }));
  expect(report.conformance).toContainEqual(
    expect.objectContaining({ standard: 'ST 0601', conforms: false }),
  );
});

test('the first URL printed opens the named files together', async ({ app, page }) => {
  const child = start('a later part.ts', 'flight.ts', '--port', '0', '--no-open');
  try {
    const [printed] = await Promise.race([once(child.stdout, 'data'), once(child.stderr, 'data')]);
    expect(String(printed)).toContain('http://127.0.0.1:');
    const url = new URL(/http:\S+/.exec(String(printed))![0]);
    const [later, first] = url.searchParams.getAll('src');
    expect(new URL('flight.ts', later).href, 'neighbours stay neighbours').toBe(first);
    await page.goto(url.href);
    await app.expectFrame(0);
    await page.keyboard.press('End');
    await app.expectFrame(179);
  } finally {
    child.kill();
  }
});
