/** JavaScript's conversion of an argument to a whole number. */
export function whole(value: number): number {
  return Number.isNaN(value) ? 0 : Math.trunc(value) + 0;
}

/** A position from 0 to `length`. A negative one counts from the end. */
export function position(index: number | undefined, length: number, absent: number): number {
  if (index === undefined) return absent;
  const offset = whole(index);
  return offset < 0 ? Math.max(length + offset, 0) : Math.min(offset, length);
}
