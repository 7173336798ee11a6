import { isLeapYear as isGregorianLeapYear } from "@orrery/time/gregorian";
import { checkInteger } from "@orrery/time/internal";
import { yearLength } from "./calendar.ts";
import { checkDated, type Dated } from "./dated.ts";

/**
 * Returns 1 from year 1 on, and 0 before it.
 *
 * @example
 * era(calendarDate(0, 12, 31)); // 0
 */
export function era(value: Dated): 0 | 1 {
  return checkDated(value).year > 0 ? 1 : 0;
}

/**
 * Returns the quarter of the year, from 1 to 4, by its months.
 *
 * @example
 * quarter(calendarDate(2024, 7, 1)); // 3
 */
export function quarter(value: Dated): number {
  return partOfYear(checkDated(value), 4) + 1;
}

/** Returns which of a year's equal parts holds the start of the value's month, from 0. */
export function partOfYear({ month, calendar }: Pick<Dated, "month" | "calendar">, parts: number): number {
  return Math.floor(((month - 1) * parts) / calendar.monthsPerYear);
}

/**
 * Returns whether a Gregorian year has a 29 February.
 *
 * @example
 * isLeapYear(2100); // false
 */
export function isLeapYear(year: number): boolean {
  return isGregorianLeapYear(checkInteger(year, "year"));
}

/**
 * Returns the length of the value's month.
 *
 * @example
 * daysInMonth(calendarDate(2024, 2, 1)); // 29
 */
export function daysInMonth(value: Dated): number {
  return checkDated(value).calendar.daysInMonth(value.year, value.month);
}

/**
 * Returns the length of the value's year.
 *
 * @example
 * daysInYear(calendarDate(2024, 2, 1)); // 366
 */
export function daysInYear(value: Dated): number {
  return yearLength(checkDated(value).calendar, value.year);
}
