export const SYNC_BYTE = 0x47;
export const PACKET_BYTES = 188;
export const PID_COUNT = 0x2000;
export const PAT_PID = 0;
export const NULL_PID = 0x1fff;

export function pidOf(bytes: Uint8Array, at: number): number {
  return ((bytes[at + 1]! & 0x1f) << 8) | bytes[at + 2]!;
}

export function startsUnit(bytes: Uint8Array, at: number): boolean {
  return (bytes[at + 1]! & 0x40) !== 0;
}

export function hasTransportError(bytes: Uint8Array, at: number): boolean {
  return (bytes[at + 1]! & 0x80) !== 0;
}

export function isScrambled(bytes: Uint8Array, at: number): boolean {
  return (bytes[at + 3]! & 0xc0) !== 0;
}

export function hasPayload(bytes: Uint8Array, at: number): boolean {
  return (bytes[at + 3]! & 0x10) !== 0;
}

function hasAdaptationField(bytes: Uint8Array, at: number): boolean {
  return (bytes[at + 3]! & 0x20) !== 0;
}

export function continuityCounter(bytes: Uint8Array, at: number): number {
  return bytes[at + 3]! & 0x0f;
}

/** Whether the packet follows `counter` on this PID with nothing but payload: no start, flag or adaptation field. */
export function isPlainSequel(bytes: Uint8Array, at: number, pid: number, counter: number): boolean {
  const header = (bytes[at + 1]! << 16) | (bytes[at + 2]! << 8) | bytes[at + 3]!;
  return header === ((pid << 8) | 0x10 | ((counter + 1) & 0x0f));
}

/** Where the payload starts; past the packet's end if the adaptation field's length is wrong. */
export function payloadStart(bytes: Uint8Array, at: number): number {
  return hasAdaptationField(bytes, at) ? at + 5 + bytes[at + 4]! : at + 4;
}

function adaptationFlags(bytes: Uint8Array, at: number): number {
  return hasAdaptationField(bytes, at) && bytes[at + 4]! > 0 ? bytes[at + 5]! : 0;
}

export function hasDiscontinuityFlag(bytes: Uint8Array, at: number): boolean {
  return (adaptationFlags(bytes, at) & 0x80) !== 0;
}

export function hasRandomAccessFlag(bytes: Uint8Array, at: number): boolean {
  return (adaptationFlags(bytes, at) & 0x40) !== 0;
}
