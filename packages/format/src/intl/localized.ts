import { intlZones } from "@orrery/chrono";
import { isOnUtc, offsetText } from "@orrery/chrono/internal";
import type { DateTime } from "@orrery/datetime";
import { secondOfDay } from "@orrery/datetime/internal";
import { checkOptions, fail } from "@orrery/time/internal";
import { checkFormattable, type Formattable } from "../layout/write.ts";
import { dateTimeFormat, type Locales } from "./cache.ts";

/** The options of `Intl.DateTimeFormat`, but for `timeZone`: a value is shown in its own zone. */
export type LocalizedOptions = Omit<Intl.DateTimeFormatOptions, "timeZone">;

type Key = keyof LocalizedOptions;
const DATE_KEYS: readonly Key[] = ["dateStyle", "weekday", "year", "month", "day"];
const TIME_KEYS: readonly Key[] = ["timeStyle", "dayPeriod", "hour", "minute", "second", "fractionalSecondDigits"];
const OTHER_KEYS: readonly Key[] = [
  "era",
  "timeZoneName",
  "hour12",
  "hourCycle",
  "calendar",
  "numberingSystem",
  "localeMatcher",
  "formatMatcher",
];

/** ICU counts these calendars' days as Julian ones before 15 October 1582, which would show another date. */
const TURN_JULIAN: readonly string[] = ["iso8601", "buddhist", "japanese", "roc"];
const GREGORIAN_REFORM = -12219292800000;

/**
 * Writes a value as `Intl` does for a language. It shows the value's own wall time, whatever the host's zone data says.
 *
 * @example
 * formatLocalized(calendarDate(2024, 3, 10), "de", { dateStyle: "long" }); // "10. März 2024"
 * formatLocalized(parseIso("2024-03-10T07:05[Asia/Tokyo]"), "en-GB", { timeStyle: "short" }); // "07:05"
 */
export function formatLocalized(value: Formattable, locales?: Locales, intlOptions?: LocalizedOptions): string {
  const checked = checkOptions(intlOptions, [...DATE_KEYS, ...TIME_KEYS, ...OTHER_KEYS]);
  const asked: LocalizedOptions = Object.fromEntries(Object.entries(checked).filter(([, each]) => each !== undefined));
  const options = { ...defaultFields(checkFormattable(value), asked), ...asked, timeZone: "UTC" };
  const wall = wallMilliseconds(value);
  if (wall < GREGORIAN_REFORM && TURN_JULIAN.includes(dateTimeFormat(locales, options).resolvedOptions().calendar)) {
    options.calendar = "gregory";
  }

  const intlZone = showsZone(asked) ? zoneKnownToIntl(value as DateTime) : "UTC";
  const format = dateTimeFormat(locales, { ...options, timeZone: intlZone ?? "UTC" });
  const ms = intlZone && intlZone !== "UTC" ? wall - (value as DateTime).offset * 1000 : wall;
  const partOf = (type: string, from: Intl.DateTimeFormat = format): string | undefined =>
    from.formatToParts(ms).find((part) => part.type === type)?.value;

  let text = format.format(ms);
  const utcName = !intlZone && partOf("timeZoneName");
  if (utcName) text = text.replace(utcName, () => zoneLabel(value as DateTime));
  // Intl takes no `era` beside a `dateStyle`, and without one 44 BCE would read as 44.
  if (asked.dateStyle && (value as DateTime).year < 1 && format.resolvedOptions().calendar === "gregory") {
    const withEra = dateTimeFormat(locales, { era: "short", calendar: "gregory", timeZone: intlZone ?? "UTC" });
    if (!partOf("era")) text += ` ${partOf("era", withEra)}`;
  }
  return text;
}

/** Returns the name of the value's zone, where `Intl` has the same offset for it then. */
function zoneKnownToIntl({ zone, offset, instant }: DateTime): string | undefined {
  if (!isOnUtc(zone)) return undefined;
  if (zone.name === "UTC" && offset === 0) return "UTC";
  return zone.isNamed && intlZones.get(zone.name)?.observanceAt(instant.sec).offset === offset ? zone.name : undefined;
}

function zoneLabel({ zone, offset }: DateTime): string {
  return (isOnUtc(zone) ? "GMT" : zone.timescale.abbreviation) + (offset ? offsetText(offset) : "");
}

function showsZone({ timeZoneName, timeStyle }: LocalizedOptions): boolean {
  return timeZoneName !== undefined || timeStyle === "long" || timeStyle === "full";
}

/** Refuses fields that the value lacks, and returns those to show beside the ones asked for. */
function defaultFields(value: Formattable, asked: LocalizedOptions): LocalizedOptions {
  const [dateKey, timeKey] = [DATE_KEYS, TIME_KEYS].map((keys) => keys.find((key) => asked[key] !== undefined));
  const lacking =
    (value.kind === "TimeOfDay" && (dateKey ?? (asked.era && "era"))) ||
    (value.kind === "CalendarDate" && timeKey) ||
    (value.kind !== "DateTime" && showsZone(asked) && "a zone's name");
  if (lacking) fail("insufficient", `a ${value.kind} has nothing to write for ${lacking}`);

  const isPlain = !dateKey && !timeKey;
  const showsDate = isPlain && value.kind !== "TimeOfDay";
  // With no era, 44 BCE would read as 44.
  const needsEra = value.kind !== "TimeOfDay" && value.year < 1 && (showsDate || asked.year !== undefined);
  return {
    ...(showsDate && { year: "numeric", month: "numeric", day: "numeric" }),
    ...(isPlain && value.kind !== "CalendarDate" && { hour: "numeric", minute: "numeric", second: "numeric" }),
    ...(needsEra && { era: "short" }),
  };
}

/** Returns the Unix time at which a clock in UTC shows the value's fields. */
function wallMilliseconds(value: Formattable): number {
  const time = value.kind === "CalendarDate" ? 0 : secondOfDay(value) * 1000 + Math.floor(value.nanosecond / 1e6);
  if (value.kind === "TimeOfDay") return time;
  if (value.calendar.id !== "gregorian") {
    fail("incompatible", `Intl does not know the ${value.calendar.id} calendar; use format() with a layout`);
  }
  // A day is spared for the offset.
  if (Math.abs(value.epochDay) > 1e8 - 3) fail("out-of-range", `${value} is past Intl's limit of ±10^8 days`);
  return value.epochDay * 864e5 + time;
}
