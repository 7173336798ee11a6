import type { Cursor } from "./cursor.ts";
import { HOURS_OFFSET, OFFSET } from "./offsets.ts";
import { sticky } from "./patterns.ts";
import { ABBREVIATION, SCALE, UNIVERSAL } from "./zone-names.ts";

/** What the digits after the comma are in `07:00:00,123`. */
export type CommaMeaning = "fraction" | "column" | "unsure";

const DIGITS = ",\\d{1,64}";
/** As many digits as loggers write. */
const LOGGED = ",(?:\\d{3}|\\d{6,7}|\\d{9})(?!\\d)";

/** The usual case, which is worth telling by one test. */
const LOG4J: RegExp = sticky(",\\d{3} ");
const ENDS_FIELD: RegExp = sticky(`${DIGITS}["';\\t|\\])]`);
/** A month such as `2024-03` is not a fraction and an offset. */
const ZONED: RegExp = sticky(
  `(?!,\\d{4}-\\d\\d(?![\\d:]))${DIGITS}(?:Z\\b| ?${OFFSET}|${HOURS_OFFSET}| (?:${UNIVERSAL}|${SCALE}|${ABBREVIATION})\\b)`,
);
/** Another comma comes after the digits, or they start a longer number, a date or a time. */
const GOES_ON: RegExp = sticky(`${DIGITS}(?:,|[-./:]\\d)`);
const LOGGED_DIGITS: RegExp = sticky(LOGGED);
const LOGGED_LAST: RegExp = sticky(`${LOGGED}(?:[\\r\\n]|$)`);
const BEFORE_WORDS: RegExp = sticky(`${DIGITS} `);

const ENDS_QUOTE: RegExp = sticky(`${DIGITS}"`);
/** A log's line, in a table's cell or under a banner that passed for a header. */
const BEFORE_LEVEL: RegExp = sticky(`${LOGGED} {1,8}(?:[-[|]|[A-Z]{4})`);

/** How far into a file a header is looked for. */
const MAX_HEAD = 4096;

/**
 * Tells log4j's `07:00:00,123 INFO` from a table's `07:00:00,123,ok`, by what is around the comma and by what the
 * file has shown so far. To take a column for a fraction would shift every column after it.
 */
export class Commas {
  private head: string | undefined = "";
  private hasHeader = false;
  private latest: CommaMeaning = "unsure";

  /** Sees a piece of the file, to learn whether the line above the first time names columns. */
  preview(piece: string): void {
    if (this.head === undefined) return;
    this.head += piece.slice(0, MAX_HEAD - this.head.length);
    const clock = this.head.search(/[:T]\d\d/i);
    if (clock < 0 && this.head.length < MAX_HEAD) return;
    const above = this.head
      .slice(0, clock)
      .split(/[\r\n]+/)
      .slice(0, -1);
    this.hasHeader = /^[^{]*,(?![\s\d])/.test(above.at(-1) ?? "");
    this.head = undefined;
  }

  /** Judges the comma at the cursor, which is before a digit, in the timestamp that starts at an index. */
  judge(cursor: Cursor, start: number): CommaMeaning {
    const before = start > 0 ? cursor.text[start - 1] : "";
    const isCell = before === "," || (this.hasHeader && before !== '"');
    const meaning = isCell ? inTable(cursor) : this.inText(cursor);
    if (meaning !== "unsure") this.latest = meaning;
    return meaning;
  }

  private inText(cursor: Cursor): CommaMeaning {
    if (cursor.sees(LOG4J) || cursor.sees(ENDS_FIELD) || cursor.sees(ZONED)) return "fraction";
    if (cursor.sees(GOES_ON)) return "column";
    if (!cursor.sees(LOGGED_DIGITS)) return cursor.sees(BEFORE_WORDS) ? this.latest : "column";
    if (!cursor.sees(LOGGED_LAST)) return "fraction";
    // No number starts with 0.
    return this.latest === "unsure" && cursor.peek(1) === 48 ? "fraction" : this.latest;
  }
}

function inTable(cursor: Cursor): CommaMeaning {
  if (cursor.sees(ENDS_QUOTE)) return "fraction";
  return cursor.sees(ZONED) || cursor.sees(BEFORE_LEVEL) ? "unsure" : "column";
}
