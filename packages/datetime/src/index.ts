// Calendars
export type { Calendar, CalendarNames } from "./calendar.ts";
export { EPOCHAL_GREGORIAN, gregorian } from "./gregorian.ts";
export { EPOCHAL_JULIAN, julian } from "./julian.ts";

// Datetimes
export { DateTime } from "./datetime.ts";
export { type DateTimeFields, type DateTimeOptions, datetime } from "./fields.ts";
export type { Disambiguation } from "./resolve.ts";
export { fromInstant, fromMoment } from "./from.ts";
export { fromJsDate, fromUnixMilliseconds, now, nowIn, nowUtc, toJsDate, toUnixMilliseconds } from "./unix.ts";
export {
  fromTemporal,
  type NativeZonedDateTime,
  type TemporalExactTime,
  type TemporalNamespace,
  toTemporal,
} from "./temporal.ts";

// Plain dates and times
export { CalendarDate, calendarDate } from "./calendar-date.ts";
export { TimeOfDay, timeOfDay } from "./time-of-day.ts";
export { combine, dateOf, timeOf } from "./combine.ts";
export type { Dated } from "./dated.ts";

// Questions about a date
export { daysInMonth, daysInYear, era, isLeapYear, quarter } from "./observe.ts";
export { isoWeek, isoWeekYear, mondayWeek, sundayWeek } from "./weeks.ts";

// Arithmetic
export { absPeriod, negatePeriod, type Period, periodsEqual, sumPeriods } from "./period.ts";
export type { Overflow } from "./overflow.ts";
export type { CalendarUnit, DateUnit } from "./unit.ts";
export { type ReckonOptions, reckon } from "./reckon.ts";
export {
  type LargestUnit,
  type MeasuredPeriod,
  type PeriodBetweenOptions,
  periodBetween,
  unitsBetween,
} from "./between.ts";
export { endOf, startOfNext, type TruncateOptions, truncate } from "./truncate.ts";
export { type RoundOptions, round } from "./round.ts";
export { roll, type WithFieldsOptions, withFields } from "./with-fields.ts";

// Schedules
export { type SeriesOptions, series } from "./series.ts";
export { addBusinessDays, type BusinessDayOptions, isWeekend, nthWeekday } from "./weekdays.ts";

// Drafts
export type { Draft, RealizeOptions } from "./draft.ts";
export { realize } from "./realize.ts";

// From the packages below, so that one install serves everyday use
export { fixedZone, localZone, type TimeZone, tz, UTC } from "@orrery/chrono";
export { type Duration, hours, milliseconds, minutes, seconds, TimeError } from "@orrery/time";
