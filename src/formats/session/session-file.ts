import * as v from 'valibot';
import { InputError, messageOf } from '../problem';
import { type Mark, MarkSchema } from './mark';

const FORMAT = 'groundtrack-session';
const VERSION = 1;

const HeaderSchema = v.object({
  format: v.literal(FORMAT),
  version: v.pipe(v.number(), v.integer(), v.minValue(1)),
});

const BodySchema = v.object({
  marking: v.nullish(v.string()),
  recording: v.nullish(
    v.looseObject({ name: v.nullish(v.string(), ''), fingerprint: v.nullish(v.string(), null) }),
    {},
  ),
  marks: v.array(v.unknown()),
});

export interface Session {
  recording: { name: string; fingerprint: string | null };
  marks: Mark[];
  /** Entries that are damaged, or of a kind from a later release. They are written back as they came. */
  unread: unknown[];
}

/** Goes by the start of the text alone, so that a file that was cut short is still known for what it is. */
export function looksLikeSession(start: string): boolean {
  return new RegExp(`^\\s*\\{[^]*"format"\\s*:\\s*"${FORMAT}"`).test(start);
}

function damaged(cause: string): InputError {
  return new InputError(
    `It is a damaged session file (${cause}). Use another copy, or save the session again.`,
  );
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    throw damaged(messageOf(error));
  }
}

function parsePart<Schema extends v.GenericSchema>(schema: Schema, file: unknown): v.InferOutput<Schema> {
  const result = v.safeParse(schema, file);
  if (result.success) return result.output;
  throw damaged(`“${v.getDotPath(result.issues[0]) ?? 'format'}” is missing or wrong`);
}

/** Throws an InputError whose message goes on from the file's name. */
export function readSession(text: string): Session {
  const file = parseJson(text);
  const { version } = parsePart(HeaderSchema, file);
  if (version > VERSION) {
    throw new InputError(
      `It is a version ${version} session, from a newer Groundtrack; this one reads up to version ${VERSION}. Open it with a newer release.`,
    );
  }
  const { marking, recording, marks: entries } = parsePart(BodySchema, file);
  const marks = new Map<string, Mark>();
  const unread: unknown[] = [];
  for (const entry of entries) {
    const result = v.safeParse(MarkSchema, entry);
    if (!result.success) {
      unread.push(entry);
      continue;
    }
    // Someone who copies an entry in an editor means a second mark.
    let { id } = result.output;
    while (marks.has(id)) id += `-${marks.size}`;
    marks.set(id, { ...result.output, id, marking: result.output.marking ?? marking });
  }
  return { recording, marks: [...marks.values()], unread };
}

/** One mark to a line, which keeps the file easy to read and to compare. `marking` is that of the whole file. */
export function writeSession({ recording, marks, unread }: Session, marking?: string): string {
  const entries = [...marks, ...unread].map((entry) => `\n    ${JSON.stringify(entry)}`);
  const banner = marking ? `\n  "marking": ${JSON.stringify(marking)},` : '';
  return `{
  "format": "${FORMAT}",
  "version": ${VERSION},${banner}
  "recording": ${JSON.stringify(recording)},
  "marks": [${entries.join(',')}
  ]
}
`;
}
