/** The header of a metadata access unit cell (ISO/IEC 13818-1, 2.12.4). */
export const CELL_HEADER_BYTES = 5;

const STUFFING = 0xff;

const cellEnd = (payload: Uint8Array, at: number) =>
  at + CELL_HEADER_BYTES + ((payload[at + 3]! << 8) | payload[at + 4]!);

/** Whether the payload is cells from end to end, apart from stuffing. */
export function isChainOfCells(payload: Uint8Array): boolean {
  let at = 0;
  while (at + CELL_HEADER_BYTES <= payload.length && !isStuffing(payload, at)) at = cellEnd(payload, at);
  return at > 0 && at <= payload.length && isStuffing(payload, at);
}

function isStuffing(payload: Uint8Array, start: number): boolean {
  for (let at = start; at < payload.length; at++) if (payload[at] !== STUFFING) return false;
  return true;
}

/**
 * Gives each cell's data. Fragment flags and sequence numbers are not read: muxers get them wrong,
 * and KLV delimits itself.
 */
export function readCells(payload: Uint8Array, onCell: (service: number, data: Uint8Array) => void): void {
  for (
    let at = 0;
    at + CELL_HEADER_BYTES <= payload.length && !isStuffing(payload, at);
    at = cellEnd(payload, at)
  ) {
    onCell(payload[at]!, payload.subarray(at + CELL_HEADER_BYTES, cellEnd(payload, at)));
  }
}
