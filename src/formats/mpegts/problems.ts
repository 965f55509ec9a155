import type { Problem } from '../problem';

export const JUNK: Problem = {
  code: 'junk-bytes',
  severity: 'warning',
  cause:
    'Some bytes belong to no whole transport packet: there is junk, or the recording was cut inside a packet.',
  action: 'They were skipped, and reading went on at the next packet.',
};

export const lostPackets = (pid: number): Problem => ({
  code: 'lost-packets',
  severity: 'violation',
  subject: `PID ${pid}`,
  cause: 'Transport packets were lost, or recordings were joined: the continuity counter skips.',
  action: 'What arrived is used. Pictures may show damage until the next key frame.',
});

export const duplicatePacket = (pid: number): Problem => ({
  code: 'duplicate-packets',
  severity: 'note',
  subject: `PID ${pid}`,
  cause: 'A transport packet was sent twice.',
  action: 'The copy was dropped.',
});

export const transportError = (pid: number): Problem => ({
  code: 'transport-error',
  severity: 'violation',
  subject: `PID ${pid}`,
  cause: 'The receiver marked a transport packet as having errors that it could not correct.',
  action: 'The packet is used, and what it belongs to counts as damaged.',
});

export const scrambled = (pid: number): Problem => ({
  code: 'scrambled',
  severity: 'warning',
  subject: `PID ${pid}`,
  cause: 'The stream is scrambled.',
  action: 'Scrambled packets were skipped. Ask for a decrypted copy.',
});

export const corruptTable = (pid: number): Problem => ({
  code: 'corrupt-table',
  severity: 'warning',
  subject: `PID ${pid}`,
  cause: 'A program table fails its CRC.',
  action: 'That copy of the table was ignored.',
});
