import { describe, expect, it } from 'vitest';
import { FindingLog } from './findings';

const problem = (subject) => ({
  code: 'test',
  severity: 'warning',
  cause: 'Cause.',
  action: 'Action.',
  subject,
});

describe('FindingLog', () => {
  it('groups by code and subject, and joins close times into spans', () => {
    const log = new FindingLog();
    for (const time of [5, 1, 1.1, 1.2]) log.add(problem('A'), time, 188);
    log.add(problem('B'), NaN);
    expect(log.list()).toMatchObject([
      {
        subject: 'A',
        count: 4,
        offset: 188,
        spans: [
          [1, 1.2],
          [5, 5],
        ],
      },
      { subject: 'B', count: 1, offset: null, spans: [] },
    ]);
  });

  it('stays bounded, and still counts everything', () => {
    const log = new FindingLog();
    for (let i = 0; i < 5000; i++) log.add(problem(`Tag ${i}`), i);
    const findings = log.list();
    expect(findings.length).toBeLessThan(200);
    expect(findings.reduce((sum, { count }) => sum + count, 0)).toBe(5000);
    expect(findings.at(-1).spans.length).toBeLessThanOrEqual(400);
    expect(findings.at(-1).spans.at(-1)[1]).toBe(4999);
  });
});
