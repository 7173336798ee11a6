import type { Draft } from "@orrery/datetime";

/** A timestamp in a text: where it is, and what it says. */
export interface Stamp {
  readonly start: number;
  end: number;
  readonly draft: Draft;
  /** The digits of its fraction of a second. */
  fraction: string;
  /** The offset that RFC 2822 gives its abbreviation, for where that is not `--from`'s. */
  mailOffset: number | undefined;
  /** Whether it has no year, and is not the first timestamp of its line. */
  isInMessage: boolean;
  /** Why it must be left alone, where it cannot be read for sure. */
  doubt: string | undefined;
}

/** Finds the timestamps of one file, in order. None holds a line end. */
export interface Finder {
  /** The most characters that it looks at on either side of a place, to tell what is there. */
  readonly reach: number;
  /** Sees each piece of the file, before it is searched. */
  preview?(piece: string): void;
  /** Returns the next timestamp that shows itself from one index up to another. It may stretch past either. */
  find(text: string, from: number, to: number): Stamp | undefined;
}

/** Returns a timestamp that says nothing yet. Its fields are all there, so that every one has the same shape. */
export function stampAt(start: number): Stamp {
  const draft: Draft = {
    year: undefined,
    month: undefined,
    day: undefined,
    dayOfWeek: undefined,
    hour: undefined,
    minute: undefined,
    second: undefined,
    nanosecond: undefined,
    zone: undefined,
  };
  return { start, end: start, draft, fraction: "", mailOffset: undefined, isInMessage: false, doubt: undefined };
}
