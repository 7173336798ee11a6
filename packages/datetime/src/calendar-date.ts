import type { Ordering } from "@orrery/time";
import { fail, ordering, Value } from "@orrery/time/internal";
import { type Calendar, checkCalendar, checkedEpochDay, checkYear, dayOfYear } from "./calendar.ts";
import { gregorian } from "./gregorian.ts";
import { calendarSuffix, dateText } from "./iso-text.ts";
import { wrongKind } from "./wrong-kind.ts";

/** A day in a calendar, with no time and no zone: a birthday, a due date. Make one with {@link calendarDate}. */
export class CalendarDate extends Value<CalendarDate> {
  /** The calendar that names it. */
  readonly calendar: Calendar;
  /** From −999,999 to 999,999. */
  readonly year: number;
  /** From 1. */
  readonly month: number;
  /** From 1. */
  readonly day: number;
  /** Days since 1970-01-01, or on Mars the sol date. */
  readonly epochDay: number;

  /** @internal */
  constructor(epochDay: number, calendar: Calendar) {
    super();
    const date = calendar.fromEpochDay(epochDay);
    this.calendar = calendar;
    this.year = checkYear(date.year);
    this.month = date.month;
    this.day = date.day;
    this.epochDay = epochDay;
  }

  /** @internal */
  get kind(): "CalendarDate" {
    return "CalendarDate";
  }

  /** From Monday, 1, to Sunday, 7. */
  get dayOfWeek(): number {
    return this.calendar.dayOfWeek(this.epochDay);
  }

  /** From 1. */
  get dayOfYear(): number {
    return dayOfYear(this.calendar, this.year, this.epochDay);
  }

  /** Returns −1, 0 or 1 as this day is before, the same as, or after `other`, in any calendar of the same body. */
  compare(other: CalendarDate): Ordering {
    if (checkCalendarDate(other).calendar.body !== this.calendar.body) {
      fail(
        "incompatible",
        `${this} and ${other} are days on different bodies; combine each with a time and a zone first`,
      );
    }
    return ordering(this.epochDay - other.epochDay);
  }

  /** Returns ISO 8601 text, such as `2024-02-29`, which `parseDate` reads back. */
  toString(): string {
    return dateText(this.epochDay, this.calendar) + calendarSuffix(this.calendar);
  }

  /**
   * Returns another day in the same calendar. As a method, it keeps this class out of bundles that never make one.
   * @internal
   */
  moved(epochDay: number): this {
    return new CalendarDate(epochDay, this.calendar) as this;
  }
}

/**
 * Returns a date, which must exist.
 *
 * @example
 * calendarDate(2024, 2, 29).dayOfWeek; // 4
 * calendarDate(1582, 10, 5, julian); // 1582-10-15[u-ca=julian]
 */
export function calendarDate(year: number, month: number, day: number, calendar: Calendar = gregorian): CalendarDate {
  return new CalendarDate(checkedEpochDay(checkCalendar(calendar), year, month, day), calendar);
}

/** Returns the argument if it is a date. */
export function checkCalendarDate(value: CalendarDate): CalendarDate {
  return value?.kind === "CalendarDate" ? value : wrongKind(value, "a CalendarDate");
}
