// Pieces of regular expressions. Each has a greatest length, so that a piece of a file can be searched by itself.
// Text that is not UTF-16 is searched byte by byte, so a character outside ASCII is listed in each of its encodings.

/** As `Intl` and spreadsheets write them. */
const NO_BREAK_SPACE = "\\xc2\\xa0|\\xe2\\x80\\xaf|[\\xa0\\u202f]";

/** One space. */
export const SPACE: string = `(?: |${NO_BREAK_SPACE})`;

/** The spaces within a timestamp. A tab is not one, since it parts columns. */
export const GAP: string = `(?: {1,8}|${NO_BREAK_SPACE})`;

/** The sign of an offset, U+2212 included. */
export const SIGN: string = "(?:[-+\\u2212]|\\xe2\\x88\\x92)";

/** Where a word starts. The letter that ends a colour code or an escape such as `\n` is no part of it. */
export const WORD_START: string = "(?<![A-Za-z](?<!\\dm|\\\\[nrt]))";

/** Where a word ends, and is not the start of `pm-2`, `GPS.fix` or `TT=5`. */
export const WORD_END = "(?!\\w|[-+./=]\\w)";

/** Compiles a pattern that must match at a given index. */
export function sticky(pattern: string, flags: string = ""): RegExp {
  return new RegExp(pattern, `y${flags}`);
}
