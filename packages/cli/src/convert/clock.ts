import { isDigit } from "@orrery/time/internal";
import type { Commas } from "./commas.ts";
import type { Cursor } from "./cursor.ts";
import type { Stamp } from "./stamp.ts";

const COMMA = 44;
const POINT = 46;
const COLON = 58;

/** Past this many digits a fraction runs on, and is left alone. */
const MAX_FRACTION = 64;

/** Reads `07`, `7:00`, `07:00:00` or `070000`, and a fraction after the seconds. */
export function readClock(cursor: Cursor, stamp: Stamp, commas: Commas): void {
  const { draft } = stamp;
  draft.hour = cursor.number(2);
  const isExtended = cursor.peek() === COLON;
  draft.minute = takePair(cursor, isExtended ? 1 : 0);
  if (draft.minute === undefined || (isExtended && cursor.peek() !== COLON)) return;
  draft.second = takePair(cursor, isExtended ? 1 : 0);

  const mark = cursor.peek();
  if (draft.second === undefined || (mark !== POINT && mark !== COMMA) || !isDigit(cursor.peek(1))) return;
  const meaning = mark === POINT ? "fraction" : commas.judge(cursor, stamp.start);
  if (meaning === "fraction") readFraction(cursor, stamp);
  else if (meaning === "unsure") {
    stamp.doubt = "the comma after it may start a fraction or a column; say which with --input-layout";
  }
}

/** Reads two digits, where they come after so many other characters. */
function takePair(cursor: Cursor, after: number): number | undefined {
  const tens = cursor.peek(after);
  const ones = cursor.peek(after + 1);
  if (!isDigit(tens) || !isDigit(ones)) return undefined;
  cursor.position += after + 2;
  return (tens - 48) * 10 + ones - 48;
}

function readFraction(cursor: Cursor, stamp: Stamp): void {
  const start = cursor.position + 1;
  let nanosecond = cursor.number(9);
  for (let digits = cursor.position - start; digits < 9; digits++) nanosecond *= 10;
  while (isDigit(cursor.peek()) && cursor.position - start < MAX_FRACTION) cursor.position++;
  stamp.draft.nanosecond = nanosecond;
  stamp.fraction = cursor.text.slice(start, cursor.position);
}
