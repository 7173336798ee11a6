import { dayOfWeek, daysInMonth, toEpochDay } from "@orrery/time/gregorian";
import { modulo } from "@orrery/time/internal";
import type { PosixChange, PosixDaylight } from "./posix.ts";

/** 400 Gregorian years. They are a whole number of weeks, so every POSIX rule repeats after them. */
export const CYCLE_SECONDS = 12_622_780_800;

/**
 * Returns the Unix times at which daylight time starts and ends, in turn and ascending, by the rules of the given
 * years. Spells that touch are joined, which is how a rule says "all year".
 *
 * A change may fall a week outside its year, so ask for two years more on each side than you need.
 */
export function daylightChanges(
  standardOffset: number,
  daylight: PosixDaylight,
  firstYear: number,
  lastYear: number,
): number[] {
  const changes: number[] = [];
  for (let year = firstYear; year <= lastYear; year++) {
    const start = wallTime(daylight.start, year) - standardOffset;
    let end = wallTime(daylight.end, year) - daylight.offset;
    // South of the equator, summer runs over New Year.
    if (end < start) end = wallTime(daylight.end, year + 1) - daylight.offset;
    if (end <= start) continue;
    if (start <= (changes.at(-1) ?? -Infinity)) changes[changes.length - 1] = end;
    else changes.push(start, end);
  }
  return changes;
}

function wallTime(change: PosixChange, year: number): number {
  return epochDayOf(change, year) * 86400 + change.time;
}

function epochDayOf(change: PosixChange, year: number): number {
  if (change.form === "ordinal") return toEpochDay(year, 1, 1) + change.day;
  if (change.form === "julian") {
    return change.day < 60 ? toEpochDay(year, 1, change.day) : toEpochDay(year, 3, 1) + change.day - 60;
  }
  const { month, week, weekday } = change;
  const weekStart = toEpochDay(year, month, week < 5 ? week * 7 - 6 : daysInMonth(year, month) - 6);
  return weekStart + modulo(weekday - dayOfWeek(weekStart), 7);
}
