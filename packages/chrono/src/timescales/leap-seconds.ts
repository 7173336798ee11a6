import { Instant } from "@orrery/time";
import { checkInstant, checkInteger, checkKeys, fail, wrongType } from "@orrery/time/internal";
import { LEAP_EXPIRY } from "./leap-seconds.gen.ts";
import { type Era, LEAP_ERA_START, latestEra, setLeapGaps } from "./utc-eras.ts";

/** A row of the leap-second table. */
export interface LeapSecondEntry {
  /** The UTC midnight from which the offset holds. */
  readonly at: Instant;
  /** TAI − UTC in seconds. */
  readonly offset: number;
}

/** TAI − UTC since 1972. */
export interface LeapSecondTable {
  /** In ascending order. The first is 1972-01-01 with 10 s, and is no leap second. */
  readonly entries: readonly LeapSecondEntry[];
  /** Until when its publisher vouched for it. Orrery goes on using the last offset after that. */
  readonly expires?: Instant | undefined;
}

let expirySec: number | undefined = LEAP_EXPIRY;

/**
 * Returns a copy of the table in use: the embedded one, unless {@link setLeapSeconds} replaced it.
 *
 * @example
 * leapSeconds().entries.at(-1)?.offset; // 37
 */
export function leapSeconds(): LeapSecondTable {
  const entries: LeapSecondEntry[] = [];
  for (let era = latestEra(); era.start >= LEAP_ERA_START; era = era.previous as Era) {
    entries.unshift({ at: new Instant(era.start, 0), offset: era.lead / 1e9 });
  }
  return expirySec === undefined ? { entries } : { entries, expires: new Instant(expirySec, 0) };
}

/**
 * Replaces the table for every later conversion. A table that is refused changes nothing.
 *
 * @example
 * const embedded = leapSeconds();
 * setLeapSeconds({ entries: [...embedded.entries, { at: instant(1924992000), offset: 38 }] });
 * convert(instant(1924992000), utc, tai); // 1924992038
 * setLeapSeconds(embedded);
 */
export function setLeapSeconds(table: LeapSecondTable): void {
  checkKeys(table, "the leap-second table", ["entries", "expires"]);
  const { entries, expires } = table;
  if (!Array.isArray(entries)) wrongType(entries, "an array for entries");
  if (expires !== undefined) checkInstant(expires);
  setLeapGaps(leapGaps(entries, (index) => `entry ${index}`));
  expirySec = expires?.sec;
}

/** Checks a table's entries, and returns them as {@link setLeapGaps} takes them. */
export function leapGaps(entries: readonly LeapSecondEntry[], nameOf: (index: number) => string): number[] {
  const gaps: number[] = [];
  let previous: LeapSecondEntry | undefined;
  for (const [index, entry] of entries.entries()) {
    const refuse = (reason: string): never => fail("invalid", `${nameOf(index)} of the leap seconds ${reason}`);
    checkKeys(entry, "an entry", ["at", "offset"]);
    const { sec, nsec } = checkInstant(entry.at);
    const offset = checkInteger(entry.offset, "offset");
    if (sec % 86400 || nsec) refuse(`is at ${entry.at}, which is not a UTC midnight`);
    if (previous) {
      const step = offset - previous.offset;
      if (sec <= previous.at.sec) refuse("is not after the one before it");
      if (Math.abs(step) !== 1) refuse(`changes TAI − UTC by ${step} s, not by 1; is one missing?`);
      gaps.push((step * (sec - previous.at.sec)) / 86400);
    } else if (sec !== LEAP_ERA_START || offset !== 10) {
      refuse("must be 1972-01-01 with 10 s, or the years before it would be wrong");
    }
    previous = entry;
  }
  return previous ? gaps : fail("invalid", "the leap seconds have no entries; the first must be 1972-01-01 with 10 s");
}
