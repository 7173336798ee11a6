// Signs, digit runs and offsets, as every format reads them.
import { checkRange, isDigit, type Scanner } from "@orrery/time/internal";

/** Steps over a sign and returns 1 or −1; or 0, where there is none. U+2212 is a minus too. */
export function acceptSign(scanner: Scanner): number {
  const code = scanner.peek();
  const sign = code === 43 ? 1 : code === 45 || code === 0x2212 ? -1 : 0;
  if (sign) scanner.position++;
  return sign;
}

/** Returns how many digits come next. */
export function countDigits(scanner: Scanner): number {
  let count = 0;
  while (isDigit(scanner.peek(count))) count++;
  return count;
}

/** Returns the two-digit number at an index. Where there is none, it is so far below 0 that a year made with it is too. */
export function pairAt(text: string, at: number): number {
  const tens = text.charCodeAt(at) - 48;
  const ones = text.charCodeAt(at + 1) - 48;
  return tens >>> 0 > 9 || ones >>> 0 > 9 ? -1e4 : tens * 10 + ones;
}

/** Steps over a character only where a digit follows it. */
export function acceptBeforeDigit(scanner: Scanner, character: string): boolean {
  return isDigit(scanner.peek(1)) && scanner.accept(character);
}

/** Returns an offset's size in seconds. */
export function offsetSize(hours: number, minutes: number, seconds: number): number {
  return (
    hours * 3600 +
    checkRange(minutes, "the offset's minute", 0, 59) * 60 +
    checkRange(seconds, "the offset's second", 0, 59)
  );
}
