import type { Random } from './mutate';

/** A parser under test: the export `target` of a file in `targets/`. */
export interface FuzzTarget {
  /** Good inputs, from the project's own writers. */
  seeds(): Promise<Uint8Array[]> | Uint8Array[];
  /** It may refuse with an InputError. Anything else that it throws is a fault, as is a hang. */
  read(bytes: Uint8Array<ArrayBuffer>, random: Random): unknown;
}
