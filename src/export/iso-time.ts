const END_OF_YEAR_9999 = 253_402_300_800e6;

/** Such as `2024-05-14T17:30:06.033333Z`. Null for no time, or one that has no four-digit year. */
export function isoTime(microseconds: number | null | undefined): string | null {
  if (typeof microseconds !== 'number' || !(microseconds >= 0 && microseconds < END_OF_YEAR_9999))
    return null;
  const whole = Math.round(microseconds);
  const rest = whole % 1000;
  return `${new Date((whole - rest) / 1000).toISOString().slice(0, -1)}${String(rest).padStart(3, '0')}Z`;
}
