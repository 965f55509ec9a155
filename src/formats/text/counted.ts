/** Such as `1 packet` and `1,500 packets`. `toLocaleString` would cost each command its locale data at start. */
export function counted(count: number, noun: string): string {
  return `${String(count).replace(/\B(?=(\d{3})+$)/g, ',')} ${noun}${count === 1 ? '' : 's'}`;
}
