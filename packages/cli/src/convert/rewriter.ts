import type { Converter } from "./converter.ts";
import type { Finder, Stamp } from "./stamp.ts";

/** Hears of each timestamp. */
export interface Tally {
  converted: number;
  /** Hears of one that stays as it is. `describe` is worth calling only for the first few. */
  refuse(describe: () => { readonly line: number; readonly text: string; readonly cause: string }): void;
}

/**
 * Rewrites the timestamps of a text that comes in pieces, with the same result wherever it is cut.
 *
 * A whole line is given back at once. Of a line that has not ended, only as much is held as the finder may need.
 */
export class Rewriter {
  private readonly finder: Finder;
  private readonly converter: Converter;
  private readonly tally: Tally;
  /** The end of the text so far. */
  private held = "";
  /** How much of it has been given back already, and is kept only to look back at. */
  private given = 0;
  /** Where in it the search goes on. */
  private searched = 0;
  /** The number of the line on which it starts. */
  private line = 1;
  /** Whether the line on which the search goes on has had a timestamp. */
  private isLineDated = false;

  constructor(finder: Finder, converter: Converter, tally: Tally) {
    this.finder = finder;
    this.converter = converter;
    this.tally = tally;
  }

  /** Takes the next piece, and returns as much of the result as is certain; after the last, all the rest. */
  push(piece: string, isLast: boolean): string {
    const { finder } = this;
    finder.preview?.(piece);
    // `join` gives one flat string, whose characters are quicker to get at than those of `a + b`.
    const text = [this.held, piece].join("");
    const lineStart = isLast ? text.length : lastLineStart(text, finder.reach);
    const limit = Math.max(lineStart, text.length - finder.reach);

    const stamps = this.findAll(text, limit);

    let result = "";
    let { given } = this;
    for (const stamp of stamps) {
      if (stamp.start < given) stamp.doubt = "it overlaps the timestamp before it";
      const replacement = this.converter.convert(stamp);
      const { start, end, doubt = "" } = stamp;
      if (replacement === undefined) {
        this.refuse(text, start, end, doubt);
      } else {
        this.tally.converted++;
        result += text.slice(given, start) + replacement;
        given = end;
      }
    }

    // A timestamp that shows itself past the limit may start before it, and the finder may look further back still.
    const certain = Math.max(given, lineStart, limit - finder.reach);
    const dropped = Math.max(0, certain - finder.reach);
    this.line += countLineEnds(text, dropped);
    this.held = text.slice(dropped);
    this.given = certain - dropped;
    this.searched = Math.max(stamps.at(-1)?.end ?? this.searched, limit) - dropped;
    return result + text.slice(given, certain);
  }

  /** Finding and converting in two loops measures much faster than doing both in one. */
  private findAll(text: string, limit: number): Stamp[] {
    const { finder } = this;
    const stamps: Stamp[] = [];
    let from = this.searched;
    for (let stamp = finder.find(text, from, limit); stamp; stamp = finder.find(text, from, limit)) {
      stamp.isInMessage = stamp.draft.year === undefined && this.isLineDated && !hasLineEnd(text, from, stamp.start);
      stamps.push(stamp);
      from = stamp.end;
      this.isLineDated = true;
    }
    this.isLineDated &&= !hasLineEnd(text, from, limit);
    return stamps;
  }

  private refuse(text: string, start: number, end: number, cause: string): void {
    this.tally.refuse(() => ({ line: this.line + countLineEnds(text, start), text: text.slice(start, end), cause }));
  }
}

/** Returns where the last line starts, where that is within so many characters of the end; else 0. */
function lastLineStart(text: string, within: number): number {
  const from = Math.max(0, text.length - within);
  const tail = text.slice(from);
  const end = Math.max(tail.lastIndexOf("\n"), tail.lastIndexOf("\r"));
  return end < 0 ? 0 : from + end + 1;
}

function hasLineEnd(text: string, start: number, end: number): boolean {
  for (let at = end - 1; at >= start; at--) if (text[at] === "\n" || text[at] === "\r") return true;
  return false;
}

function countLineEnds(text: string, end: number): number {
  let count = 0;
  for (let at = text.indexOf("\n"); at >= 0 && at < end; at = text.indexOf("\n", at + 1)) count++;
  return count;
}
