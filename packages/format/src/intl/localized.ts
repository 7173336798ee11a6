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

/**
 * Writes a value as `Intl` does for a language. It shows the value's own wall time, whatever the host's zone data says.
 *
 * @example
 * formatLocalized(calendarDate(2024, 3, 10), "de", { dateStyle: "long" }); // "10. März 2024"
 * formatLocalized(parseIso("2024-03-10T07:05[Asia/Tokyo]"), "en-GB", { timeStyle: "short" }); // "07:05"
 */
export function formatLocalized(value: Formattable, locales?: Locales, intlOptions?: LocalizedOptions): string {
  const asked = checkOptions(intlOptions, [...DATE_KEYS, ...TIME_KEYS, ...OTHER_KEYS]);
  const options = { ...defaultFields(checkFormattable(value), asked), ...asked, timeZone: "UTC" };
  const wall = wallMilliseconds(value);
  const format = dateTimeFormat(locales, options);
  if (!showsZone(asked)) return format.format(wall);

  const { zone, offset } = value as DateTime;
  const isKnownToIntl =
    zone.isNamed && intlZones.get(zone.name)?.observanceAt((value as DateTime).instant.sec).offset === offset;
  if (isKnownToIntl) return dateTimeFormat(locales, { ...options, timeZone: zone.name }).format(wall - offset * 1000);
  const utcName = format.formatToParts(wall).find((part) => part.type === "timeZoneName")?.value;
  if (!utcName || (zone.name === "UTC" && offset === 0)) return format.format(wall);
  const label = (isOnUtc(zone) ? "GMT" : zone.timescale.abbreviation) + (offset ? offsetText(offset) : "");
  return format.format(wall).replace(utcName, () => label);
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
