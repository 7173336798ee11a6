// From wall time back to instants. A wall time is counted in seconds, as if the zone's clock were Unix time.
import { fail } from "@orrery/time/internal";
import { OFFSET_LIMIT, offsetText } from "./offset.ts";
import type { TimeZone } from "./zone.ts";

/** How a zone's clock meets one wall time. */
export interface WallTime {
  /** The offsets under which the clock reads it, earliest instant first: one, none in a gap, or two in an overlap. */
  readonly offsets: readonly number[];
  /** The first instant at which the clock has reached it. In a gap, that is the transition. */
  readonly reached: number;
}

/** Returns the offset of a wall time with no transition near it, which is the quick and usual case. */
export function steadyOffset({ rules }: TimeZone, wall: number): number | undefined {
  return rules.steadyOffset(wall, OFFSET_LIMIT);
}

/** Finds a wall time in every span that could hold it, however close the transitions; `from` skips earlier instants. */
export function findWallTime({ rules }: TimeZone, wall: number, from: number = wall - OFFSET_LIMIT): WallTime {
  const offsets: number[] = [];
  let reached = Infinity;
  for (let since = from; since < wall + OFFSET_LIMIT; ) {
    const { offset } = rules.at(since);
    const until = rules.until(since);
    const sec = wall - offset;
    if (sec < until) {
      if (sec >= since) offsets.push(offset);
      reached = Math.min(reached, Math.max(sec, since));
    }
    since = until;
  }
  return { offsets, reached };
}

/** Throws the error for an offset that a zone does not observe at a wall time. */
export function refuseOffset(zone: TimeZone, wall: number, offset: number): never {
  const observed = findWallTime(zone, wall).offsets.map(offsetText).join(" or ");
  fail(
    "offset-conflict",
    `${zone} ${observed ? `is at ${observed} at` : "skips"} that time, so ${offsetText(offset)} does not fit`,
  );
}
