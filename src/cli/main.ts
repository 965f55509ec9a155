#!/usr/bin/env node
import { version } from '../../package.json';
import { InputError } from '../formats/problem';
import { USAGE } from './usage';
import { printable } from './wording';

/** Takes the arguments after the command's name, and gives the exit status. */
type Command = (args: string[]) => Promise<number>;

const CANNOT_RUN = 2;

// Each command loads only its own code.
const serve = async () => (await import('./serve')).runServe;
const COMMANDS = new Map<string, () => Promise<Command>>([
  ['check', async () => (await import('./check')).runCheck],
  ['export', async () => (await import('./export')).runExport],
  ['stream', async () => (await import('./stream/command')).runStream],
]);

async function run(args: string[]): Promise<number> {
  const asksFor = (...flags: string[]) => args.some((arg) => flags.includes(arg));
  if (asksFor('--help', '-h') || args[0] === 'help') return print(USAGE);
  if (asksFor('--version', '-v')) return print(version);
  const named = COMMANDS.get(args[0] ?? '');
  return named ? (await named())(args.slice(1)) : (await serve())(args);
}

function print(text: string): number {
  console.log(text);
  return 0;
}

try {
  process.exitCode = await run(process.argv.slice(2));
} catch (error) {
  console.error(error instanceof InputError ? printable(`groundtrack: ${error.message}`) : error);
  process.exitCode = CANNOT_RUN;
}
