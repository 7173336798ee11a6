import { type Dated, periodBetween } from "@orrery/datetime";
import { cached, type Locales } from "./cache.ts";

/**
 * Says how long before or after `base` a value is, in the largest whole unit from years to seconds, weeks included.
 *
 * @example
 * formatRelative(parseIso("2024-03-07T12:00Z"), parseIso("2024-03-10T13:00Z"), "en"); // "3 days ago"
 * formatRelative(calendarDate(2024, 5, 1), calendarDate(2024, 3, 1), "fr"); // "dans 2 mois"
 */
export function formatRelative<V extends Dated>(value: V, base: NoInfer<V>, locales?: Locales): string {
  const { years, months, days, hours, minutes, seconds } = periodBetween<Dated>(base, value);
  const counts = { years, months, weeks: Math.trunc(days / 7), days, hours, minutes, seconds };
  const largest = (Object.keys(counts) as (keyof typeof counts)[]).find((unit) => counts[unit]);
  // Words serve for "now" and "today" only: a whole day ago may be the day before yesterday.
  const options = { numeric: largest ? "always" : "auto" } as const;
  const format = cached("relative", locales, options, () => new Intl.RelativeTimeFormat(locales, options));
  return largest
    ? format.format(counts[largest], largest)
    : format.format(0, value.kind === "DateTime" ? "second" : "day");
}
