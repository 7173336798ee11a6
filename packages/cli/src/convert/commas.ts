import type { Cursor } from "./cursor.ts";
import { HOURS_OFFSET, OFFSET } from "./offsets.ts";
import { sticky } from "./patterns.ts";

/** What the digits after the comma are in `07:00:00,123`. */
export type CommaMeaning = "fraction" | "column" | "unsure";

/** The usual case, which is worth telling by one test. */
const LOG4J: RegExp = sticky(",\\d{3} ");
/** A zone, or the end of a quoted or otherwise parted field, comes after the digits. */
const CLOSED: RegExp = sticky(`,\\d{1,64}(?:Z\\b|${OFFSET}|${HOURS_OFFSET}|["';\\t|\\])]| (?:UTC|TAI|GPS|TT)\\b)`);
/** Another comma comes after the digits, or they start a longer number, a date or a time. */
const OPEN: RegExp = sticky(",\\d{1,64}(?:,|[-./:]?\\d(?<!\\d\\d))");
/** As many digits as loggers write. */
const LOGGED: RegExp = sticky(",(?:\\d{3}|\\d{6,7}|\\d{9})(?!\\d)");
const LAST_ON_LINE: RegExp = sticky(",\\d{1,64}(?:[\\r\\n]|$)");
const BEFORE_WORDS: RegExp = sticky(",\\d{1,64} ");

const MAX_HEADER = 4096;

/**
 * Tells log4j's `07:00:00,123 INFO` from a table's `07:00:00,123,ok`, by what is around the comma and by what the
 * file has shown so far. To take a column for a fraction would shift every column after it.
 */
export class Commas {
  private head: string | undefined = "";
  private hasHeader = false;
  private latest: CommaMeaning = "unsure";

  /** Sees a piece of the file, to learn whether the first line names columns. */
  preview(piece: string): void {
    if (this.head === undefined) return;
    this.head += piece.slice(0, MAX_HEADER - this.head.length);
    const end = this.head.search(/[\r\n]/);
    if (end < 0 && this.head.length < MAX_HEADER) return;
    const line = end < 0 ? "" : this.head.slice(0, end);
    this.hasHeader = /,(?![\s\d])/.test(line) && !/[:T]\d\d|\{/i.test(line);
    this.head = undefined;
  }

  /** Judges the comma at the cursor, which is before a digit, in the timestamp that starts at an index. */
  judge(cursor: Cursor, start: number): CommaMeaning {
    const meaning = this.meaning(cursor, this.hasHeader || (start > 0 && cursor.text.charCodeAt(start - 1) === 44));
    if (meaning !== "unsure") this.latest = meaning;
    return meaning;
  }

  private meaning(cursor: Cursor, isTable: boolean): CommaMeaning {
    if (!isTable && cursor.sees(LOG4J)) return "fraction";
    if (cursor.sees(CLOSED)) return "fraction";
    if (isTable || cursor.sees(OPEN)) return "column";
    if (!cursor.sees(LOGGED)) return cursor.sees(BEFORE_WORDS) ? this.latest : "column";
    if (!cursor.sees(LAST_ON_LINE)) return "fraction";
    return this.latest === "unsure" && cursor.peek(1) === 48 ? "fraction" : this.latest;
  }
}
