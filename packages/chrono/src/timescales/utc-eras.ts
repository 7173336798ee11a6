// UTC as a list of eras, in each of which TAI − UTC is constant or grows at a steady rate.
import type { Instant } from "@orrery/time";
import { carriedInstant } from "@orrery/time/internal";
import { LEAP_GAPS } from "./leap-seconds.gen.ts";

/** A stretch of UTC with no step in it. */
export interface Era {
  /** The Unix time at which it starts. */
  readonly start: number;
  /** TAI − UTC at the start, in nanoseconds. */
  readonly lead: number;
  /** The nanoseconds that TAI gains each UTC second. */
  readonly rate: number;
  /** The era that it follows, unless it is the first. */
  readonly previous?: Era;
}

/** 1972-01-01, since when TAI − UTC has been whole seconds, 10 at first. */
export const LEAP_ERA_START = 63_072_000;

/** The eras before that, from 1960: the days since the last one began, the step in microseconds, and the rate. */
const EARLY_ERAS: readonly (readonly [days: number, step: number, rate: number])[] = [
  [0, 943482, 15],
  [366, 5e3, 15],
  [212, -5e4, 15],
  [153, 0, 13],
  [669, 1e5, 13],
  [61, 0, 15],
  [91, 1e5, 15],
  [153, 1e5, 15],
  [122, 1e5, 15],
  [59, 1e5, 15],
  [122, 1e5, 15],
  [62, 1e5, 15],
  [122, 0, 30],
  [761, -1e5, 30],
  [1430, 107758, 0],
];

/** The one piece of mutable state in Orrery. */
let latest: Era | undefined;

/** Returns the present era, from which `previous` leads back through all the others. */
export function latestEra(): Era {
  return latest ?? setLeapGaps(LEAP_GAPS);
}

/** Replaces the leap seconds. Each is the days since the one before, or since 1972; negative where one is taken out. */
export function setLeapGaps(gaps: readonly number[]): Era {
  // Before 1960 there was no UTC, and it is taken to be TAI.
  let era: Era = { start: -Infinity, lead: 0, rate: 0 };
  let start = -315_619_200;
  for (const [days, step, rate] of [
    ...EARLY_ERAS,
    ...gaps.map((gap) => [Math.abs(gap), Math.sign(gap) * 1e6, 0] as const),
  ]) {
    start += days * 86400;
    era = { start, lead: leadAt(era, start, 0) + step * 1000, rate, previous: era };
  }
  latest = era;
  return era;
}

/** Returns TAI − UTC in nanoseconds by an era's formula, also just outside the era. */
export function leadAt(era: Era, sec: number, nsec: number): number {
  return era.lead + (era.rate && era.rate * (sec - era.start) + Math.round((era.rate * nsec) / 1e9));
}

/** Converts from UTC to TAI by an era's formula. */
export function toTaiIn(era: Era, { sec, nsec }: Instant): Instant {
  return carriedInstant(sec, nsec + leadAt(era, sec, nsec));
}

/** Undoes {@link toTaiIn} exactly. */
export function fromTaiIn(era: Era, onTai: Instant): Instant {
  // The lead depends on the answer. The first guess is 300 ns out at worst, the second 1 ns.
  let onUtc = onTai;
  for (let i = era.rate ? 3 : 1; i > 0; i--) {
    onUtc = carriedInstant(onTai.sec, onTai.nsec - leadAt(era, onUtc.sec, onUtc.nsec));
  }
  return onUtc;
}

/** Returns whether a TAI instant is at or after the start of an era, by the given era's formula. */
export function hasReached(onTai: Instant, era: Era, by: Era): boolean {
  return (onTai.sec - era.start) * 1e9 + onTai.nsec >= leadAt(by, era.start, 0);
}
