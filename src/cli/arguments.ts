import { parseArgs, type ParseArgsConfig } from 'node:util';
import { InputError, messageOf } from '../formats/problem';

const LAST_PORT = 65535;

export function usageError(cause: string): InputError {
  return new InputError(`${cause} Run "groundtrack --help" for the usage.`);
}

export function parseArguments<const Options extends ParseArgsConfig['options']>(
  args: string[],
  options: Options,
) {
  try {
    return parseArgs({ args, options, allowPositionals: true });
  } catch (error) {
    const [firstSentence] = messageOf(error).split(/\.\s|\.$/);
    throw usageError(`${firstSentence}.`);
  }
}

export function parsePort(text: string | undefined): number | undefined {
  if (text === undefined) return undefined;
  if (/^\d+$/.test(text) && Number(text) <= LAST_PORT) return Number(text);
  throw usageError(`--port needs a whole number from 0 to ${LAST_PORT}, not "${text}".`);
}
