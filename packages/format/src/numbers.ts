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

/** Returns the offset under 24 hours whose sign and hours are at one index and whose minutes are at another, if any. */
export function offsetAt(text: string, at: number, minutesAt: number): number | undefined {
  // "+" is 43 and "-" is 45.
  const sign = 44 - text.charCodeAt(at);
  const hours = pairAt(text, at + 1);
  const minutes = pairAt(text, minutesAt);
  if (sign * sign !== 1 || hours >>> 0 > 23 || minutes >>> 0 > 59) return undefined;
  return (sign * (hours * 3600 + minutes * 60)) | 0;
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
