import { checkString, fail, show } from "@orrery/time/internal";
import type { Locale } from "../layout/locale.ts";
import { cached } from "./cache.ts";

/**
 * Returns a language's month, weekday and AM/PM names from `Intl`, to pass to `format` and `parse` as `locale`.
 *
 * Where a month's name changes form inside a date, a layout with a day of the month writes that form, another the
 * plain one, and both are read.
 *
 * @example
 * format(calendarDate(2024, 3, 10), "%-d %B", { locale: intlLocale("pl") }); // "10 marca"
 * format(calendarDate(2024, 3, 10), "%B %Y", { locale: intlLocale("pl") }); // "marzec 2024"
 */
export function intlLocale(tag: string): Locale {
  return cached("locale", checkString(tag, "the tag"), undefined, () => askIntl(tag));
}

function askIntl(tag: string): Locale {
  // Intl would answer in the host's language.
  if (Intl.DateTimeFormat.supportedLocalesOf(tag).length === 0)
    fail("invalid", `Intl has no names for the locale ${show(tag)}`);
  const formatOf = (options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat =>
    new Intl.DateTimeFormat(tag, { ...options, timeZone: "UTC", calendar: "gregory" });
  const partOf = (format: Intl.DateTimeFormat, ms: number, type: string): string | undefined =>
    format.formatToParts(ms).find((part) => part.type === type)?.value;
  // 2024 began on a Monday.
  const months = Array.from({ length: 12 }, (_, month) => Date.UTC(2024, month, 1));
  const days = Array.from({ length: 7 }, (_, day) => Date.UTC(2024, 0, day + 1));

  const monthForms = (month: "long" | "short"): [inDate: string[], standalone: string[]] => {
    const standalone = months.map(formatOf({ month }).format);
    const withDay = formatOf({ month, day: "numeric" });
    // In some languages a date has only the month's number, and its word or sign belongs to the pattern.
    const inDate = months.map(
      (ms, i) => partOf(withDay, ms, "month")?.match(/.*\p{L}.*/u)?.[0] ?? (standalone[i] as string),
    );
    return [inDate, standalone];
  };
  const [long, longAlone] = monthForms("long");
  const [short, shortAlone] = monthForms("short");
  const clock = formatOf({ hour: "numeric", minute: "numeric", hourCycle: "h12" });
  return {
    tag,
    months: long,
    shortMonths: short,
    standalone: { months: longAlone, shortMonths: shortAlone },
    weekdays: days.map(formatOf({ weekday: "long" }).format),
    shortWeekdays: days.map(formatOf({ weekday: "short" }).format),
    dayPeriods: [partOf(clock, 9 * 36e5, "dayPeriod") ?? "AM", partOf(clock, 15 * 36e5, "dayPeriod") ?? "PM"],
  };
}
