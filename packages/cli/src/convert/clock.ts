import { isDigit } from "@orrery/time/internal";
import type { Commas } from "./commas.ts";
import type { Cursor } from "./cursor.ts";
import type { Stamp } from "./stamp.ts";

const [COMMA, POINT, COLON] = [44, 46, 58];

/** Past this many digits a fraction runs on, and is left alone. */
const MAX_FRACTION = 64;

/** Reads `07`, `7:00`, `07:00:00` or `070000`, and a fraction after the seconds. */
export function readClock(cursor: Cursor, stamp: Stamp, commas: Commas): void {
  const { draft } = stamp;
  draft.hour = cursor.number(2);
  const isExtended = cursor.peek() === COLON;
  if (!hasPair(cursor, isExtended)) return;
  draft.minute = cursor.number(2);
  if (!hasPair(cursor, isExtended)) return;
  draft.second = cursor.number(2);

  if (!isDigit(cursor.peek(1))) return;
  const meaning = cursor.peek() === COMMA ? commas.judge(cursor, stamp.start) : undefined;
  if (meaning === "fraction" || cursor.peek() === POINT) readFraction(cursor, stamp);
  else if (meaning === "unsure") {
    stamp.doubt = "the comma after it may start a fraction or a column; say which with --input-layout";
  }
}

function hasPair(cursor: Cursor, isExtended: boolean): boolean {
  const first = isExtended ? 1 : 0;
  return (!isExtended || cursor.peek() === COLON) && isDigit(cursor.peek(first)) && isDigit(cursor.peek(first + 1));
}

function readFraction(cursor: Cursor, stamp: Stamp): void {
  const start = cursor.position + 1;
  let nanosecond = cursor.number(9);
  for (let digits = cursor.position - start; digits < 9; digits++) nanosecond *= 10;
  while (isDigit(cursor.peek()) && cursor.position - start < MAX_FRACTION) cursor.position++;
  stamp.draft.nanosecond = nanosecond;
  stamp.fraction = cursor.text.slice(start, cursor.position);
}
