import { existsSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { parseArguments, parsePort, usageError } from './arguments';
import { openFileSource } from './file-source';
import { appRoute, fileRoute } from './server/routes';
import { startServer } from './server/server';

/** Resolves once the server is listening. The process then lives until it is stopped. */
export async function runServe(args: string[]): Promise<number> {
  const { values, positionals } = parseArguments(args, {
    port: { type: 'string' },
    'no-open': { type: 'boolean' },
  });
  const port = parsePort(values.port);
  refuseUnknownCommand(positionals[0]);
  await Promise.all(positionals.map(openFileSource));

  // Files of one folder stay side by side, so that a playlist finds the segments that were named with it.
  const folders = positionals.map((path) => dirname(resolve(path)));
  const files = positionals.map((path, index) => fileRoute(path, folders.indexOf(folders[index]!) + 1));
  const server = await startServer([appRoute(), ...files.map(({ route }) => route)], port);

  const url = new URL(server.url);
  for (const file of files) url.searchParams.append('src', new URL(file.url, server.url).href);
  console.log(`Groundtrack is at ${url.href}\nPress Ctrl+C to stop.`);
  if (!values['no-open']) await openBrowser(url.href);
  return 0;
}

function refuseUnknownCommand(word: string | undefined): void {
  if (word === undefined || !/^[a-z]+$/i.test(word) || existsSync(word)) return;
  throw usageError(`"${word}" is not a file. A command is export, check or stream, and comes first.`);
}

async function openBrowser(url: string): Promise<void> {
  const explain = () => console.error('No browser could be started. Open that address yourself.');
  try {
    const { default: open } = await import('open');
    (await open(url)).on('error', explain);
  } catch {
    explain();
  }
}
