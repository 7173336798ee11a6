// Offsets after a clock, and how to tell them from other signed numbers.
import { isDigit } from "@orrery/time/internal";
import type { Cursor } from "./cursor.ts";
import { SIGN } from "./patterns.ts";

/** `-05:00`, `-00:44:30`, `+0530`, `+1245`. But `-1234` is more likely a number, and `-17:00:00` the end of a range. */
export const OFFSET: string = `${SIGN}(?:(?:[01]\\d|2[0-5]):[0-5]\\d(?::(?!00)[0-5]\\d)?(?![:.]?\\d)|(?:0\\d[0-5]\\d|1[0-4](?:00|30|45))(?![-:.]?\\d))`;

/** Any four digits that are an offset, for the formats that always end in one. */
export const PACKED_OFFSET: string = `${SIGN}(?:[01]\\d|2[0-5])[0-5]\\d(?![-:.]?\\d)`;

/** Whole hours, as Postgres writes them. */
export const HOURS_OFFSET: string = `${SIGN}(?:0\\d|1[0-4])(?![-:./]?\\d)`;

/** Steps over the offset in what a sticky pattern matches here, and returns it in seconds east. */
export function takeOffset(cursor: Cursor, pattern: RegExp): number | undefined {
  if (!cursor.sees(pattern)) return undefined;
  const end = pattern.lastIndex;
  while (!isDigit(cursor.peek())) cursor.position++;
  const isEast = cursor.peek(-1) === 43;
  let size = cursor.number(2) * 3600;
  // A bracket may be all that is left.
  if (cursor.position + 1 < end) size += cursor.number(2) * 60;
  if (cursor.position + 1 < end) size += cursor.number(2);
  cursor.position = end;
  return isEast ? size : 0 - size;
}
