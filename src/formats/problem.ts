/** `violation` breaks a standard or loses data, and makes `groundtrack check` exit with 1. */
export type Severity = 'violation' | 'warning' | 'note';

/** One occurrence of something wrong with the input. The mission groups these into findings. */
export interface Problem {
  /** Stable and kebab-case, such as `bad-checksum`. Scripts match on it. */
  code: string;
  severity: Severity;
  /** What is wrong, as a sentence. Problems with equal `code` and `subject` form one finding. */
  cause: string;
  /** What Groundtrack did about it, or what the user can do. */
  action: string;
  /** What it is about, such as `Tag 22` or `PID 257`. Drawn from a small set, since it groups. */
  subject?: string;
  /** The requirement broken, such as `ST 0601.8-08`. */
  requirement?: string;
}

export type ReportProblem = (problem: Problem) => void;

/** Input that cannot be used at all. The message names the cause and what to do, and is shown as it is. */
export class InputError extends Error {
  override name = 'InputError';
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
