import type { YearMonthDay } from "@orrery/time/gregorian";
import { checkInteger, checkRange, fail, wrongType } from "@orrery/time/internal";

/** The English names of a calendar's months and weekdays. Weekdays start on Monday. */
export interface CalendarNames {
  /** Full month names, for `%B`. */
  readonly months: readonly string[];
  /** Short month names, for `%b`. */
  readonly shortMonths: readonly string[];
  /** Seven full weekday names, for `%A`. */
  readonly weekdays: readonly string[];
  /** Seven short weekday names, for `%a`. */
  readonly shortWeekdays: readonly string[];
}

/**
 * A way of naming days. Arithmetic, truncation, drafts, formatting and parsing know nothing else about a calendar.
 *
 * Its methods are bare maths: Orrery checks fields before it calls them. Months and days count from 1.
 */
export interface Calendar {
  /** Two calendars with one id are the same calendar. */
  readonly id: string;
  /** Whose days it counts. It goes with the timescales of that body only. */
  readonly body: string;
  /** The same in every year. */
  readonly monthsPerYear: number;
  /** What layouts write and read. */
  readonly names: CalendarNames;
  /** Returns the days from the timescale's origin to a date that exists. */
  toEpochDay(year: number, month: number, day: number): number;
  /** Undoes `toEpochDay`. */
  fromEpochDay(epochDay: number): YearMonthDay;
  /** Returns the length of a month. */
  daysInMonth(year: number, month: number): number;
  /** Returns the day of the week, from Monday, 1, to Sunday, 7. */
  dayOfWeek(epochDay: number): number;
}

/** Returns the argument if it is a calendar. */
export function checkCalendar(calendar: Calendar): Calendar {
  return typeof calendar?.fromEpochDay === "function" ? calendar : wrongType(calendar, "a Calendar, such as gregorian");
}

/** Returns a year that is within the limit. */
export function checkYear(year: number): number {
  return Math.abs(year) < 1e6 ? year | 0 : fail("out-of-range", `year ${year} is past the limit of ±999999`);
}

/** Returns the epoch day of a date, which must exist. */
export function checkedEpochDay(calendar: Calendar, year: unknown, month: unknown, day: unknown): number {
  const y = checkInteger(year, "year");
  // The value that is made applies the exact limit, to its own year: Julian 999,999 is written as Gregorian 1,000,020.
  if (Math.abs(y) > 2e6) checkYear(y);
  const m = checkRange(month, "month", 1, calendar.monthsPerYear);
  const d = checkInteger(day, "day");
  return d >= 1 && d <= calendar.daysInMonth(y, m) ? calendar.toEpochDay(y, m, d) : refuseDay(calendar, y, m, d);
}

/** Throws the error for a day that a month does not have. */
export function refuseDay(calendar: Calendar, year: number, month: number, day: number): never {
  const name = calendar.names.months[month - 1];
  fail("invalid", `${name} ${year} has ${calendar.daysInMonth(year, month)} days, so there is no day ${day}`);
}

/** Returns the epoch day of a day of the year, which must exist. */
export function ordinalEpochDay(calendar: Calendar, year: number, dayOfYear: unknown): number {
  return calendar.toEpochDay(year, 1, 1) + checkRange(dayOfYear, "dayOfYear", 1, yearLength(calendar, year)) - 1;
}

/** Returns the days in a year. */
export function yearLength(calendar: Calendar, year: number): number {
  return calendar.toEpochDay(year + 1, 1, 1) - calendar.toEpochDay(year, 1, 1);
}

/** Returns which day of its year an epoch day is, from 1. */
export function dayOfYear(calendar: Calendar, year: number, epochDay: number): number {
  return epochDay - calendar.toEpochDay(year, 1, 1) + 1;
}
