// Pieces of regular expressions. Each has a greatest length, so that a piece of a file can be searched by itself.
// Text that is not UTF-16 is searched byte by byte, so a character outside ASCII is listed in each of its encodings.
import { gregorian } from "@orrery/datetime";

/** One space, which may be a no-break one, as `Intl` and spreadsheets write them. */
export const SPACE: string = "(?:[ \\xa0\\u202f]|\\xc2\\xa0|\\xe2\\x80\\xaf)";

/** The spaces within a timestamp. A tab is not one, since it parts columns. */
export const GAP: string = `${SPACE}{1,8}`;

/** The sign of an offset, U+2212 included. */
export const SIGN: string = "(?:[-+\\u2212]|\\xe2\\x88\\x92)";

/** An offset with minutes: `+0530`, `-05:00`, `-00:44:30`. */
export const LONG_OFFSET: string = `${SIGN}(?:[01]\\d|2[0-5])(?::[0-5]\\d(?::[0-5]\\d)?|[0-5]\\d(?:[0-5]\\d)?)(?![:.]?\\d)`;

/** An offset in whole hours, as Postgres writes it. */
export const SHORT_OFFSET: string = `${SIGN}(?:0\\d|1[0-4])(?![-:./]?\\d)`;

/** Where a word starts. The letter that ends a colour code or an escape such as `\n` is no part of it. */
export const WORD_START: string = "(?<![A-Za-z](?<!\\dm|\\\\[nrt]))";

/** Matches English names, whole or cut short. */
function names(whole: readonly string[], oddCuts: string): string {
  return `(?:${whole.map((name) => `${name.slice(0, 3)}(?:${name.slice(3)})?`).join("|")}|${oddCuts})`;
}

export const MONTH: string = names(gregorian.names.months, "Sept");

export const WEEKDAY: string = names(gregorian.names.weekdays, "Tues|Thurs?");

/** Compiles a pattern that must match at a given index. */
export function sticky(pattern: string, flags: string = ""): RegExp {
  return new RegExp(pattern, `y${flags}`);
}
