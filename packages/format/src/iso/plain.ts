import { CalendarDate, TimeOfDay } from "@orrery/datetime";
import { readContext } from "@orrery/datetime/internal";
import type { Instant } from "@orrery/time";
import { carriedInstant, checkOptions, fail, isDigit, Scanner } from "@orrery/time/internal";
import type { ParseOptions } from "../layout/parse.ts";
import { acceptSign, countDigits } from "../numbers.ts";
import { readClock, secondOfClock } from "./clock.ts";
import { epochDayOf, readDate } from "./date.ts";
import { acceptCalendarId, readAnnotations } from "./suffix.ts";

/** Reads all of a text, but for the white space around it. */
export function readWhole<T>(text: string, read: (scanner: Scanner) => T): T {
  const scanner = new Scanner(text);
  scanner.spaces();
  const result = read(scanner);
  scanner.spaces();
  scanner.end();
  return result;
}

/**
 * Reads an ISO 8601 date: what a date's `toString` writes, or a basic, week or ordinal one.
 *
 * The digits are Gregorian whatever `calendar` the result is in, unless that is another body's.
 *
 * @example
 * parseDate("2024-W09-4"); // 2024-02-29
 */
export function parseDate(text: string, options?: Pick<ParseOptions, "calendar">): CalendarDate {
  const context = readContext(checkOptions(options, ["calendar"]));
  const { digits, calendar } = readWhole(text, (scanner) => {
    const digits = readDate(scanner);
    acceptCalendarId(scanner, context.calendar);
    const { position } = scanner;
    const { zone, calendar } = readAnnotations(scanner, context);
    return zone ? scanner.fail("a date with no zone", position) : { digits, calendar };
  });
  return new CalendarDate(epochDayOf(digits, calendar), calendar);
}

/**
 * Reads a time of day on the 24-hour clock: `09:30`, `9:30:15.5`, `T0930`.
 *
 * @example
 * parseTime("9:30"); // 09:30:00
 */
export function parseTime(text: string): TimeOfDay {
  const clock = readWhole(text, (scanner) => {
    if (!scanner.accept("T")) scanner.accept("t");
    return readClock(scanner, countDigits(scanner) === 1 ? 1 : 2);
  });
  const sec = secondOfClock(clock);
  if (clock.second === 60 && sec !== 86399) fail("invalid", "second 60 is valid only as a leap second, at 23:59");
  return new TimeOfDay(sec, clock.nanosecond);
}

/**
 * Reads decimal seconds, as an instant's `toString` writes them. Digits past the ninth after the point are dropped.
 *
 * @example
 * parseEpochSeconds("-0.5").nsec; // 500000000
 */
export function parseEpochSeconds(text: string): Instant {
  const [sec, nsec] = readWhole(text, (scanner) => {
    const sign = acceptSign(scanner) || 1;
    const whole = scanner.take(isDigit) || scanner.fail("a number of seconds");
    return [sign * Number(whole), sign * (scanner.accept(".") ? scanner.fraction() : 0)] as const;
  });
  return carriedInstant(sec, nsec);
}
