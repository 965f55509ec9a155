// Writes public/demo. It takes several minutes, nearly all of them in x264.
import { mkdir, writeFile } from 'node:fs/promises';
import { demoFiles } from './files';
import { shoot } from './film';
import { paintGround } from './ground';
import { DAYLIGHT } from './orbit';
import { RADAR } from './radar-picture';

const FOLDER = new URL('../../public/demo/', import.meta.url);

const progressOf = (name: string) => (share: number) => console.log(`${name}: ${Math.round(100 * share)}%`);

const ground = paintGround();
const daylight = await shoot(DAYLIGHT, ground, progressOf('Daylight flight'));
const radar = await shoot(RADAR, ground, progressOf('SAR clip'));

await mkdir(FOLDER, { recursive: true });
for (const [name, content] of Object.entries(demoFiles(daylight, radar))) {
  await writeFile(new URL(name, FOLDER), content);
  console.log(`public/demo/${name}: ${content.length} bytes`);
}
