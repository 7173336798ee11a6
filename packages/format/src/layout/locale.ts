import type { Calendar, CalendarNames } from "@orrery/datetime";
import { wrongType } from "@orrery/time/internal";

/**
 * A language's names for the Gregorian and Julian calendars; `intlLocale` makes one. Other calendars keep their own.
 *
 * `months` and `shortMonths` are the forms inside a date, such as Polish "marca".
 */
export interface Locale extends CalendarNames {
  /** The BCP 47 tag, which decides how letters change case. */
  readonly tag: string;
  /** The forms for a layout with no day of the month, such as Polish "marzec". */
  readonly standalone: Pick<CalendarNames, "months" | "shortMonths">;
  /** The words for AM and PM. */
  readonly dayPeriods: readonly [am: string, pm: string];
}

/** The words for AM and PM with no locale. */
export const DAY_PERIODS: readonly [am: string, pm: string] = ["AM", "PM"];

/** Returns the argument if it is a locale, or none. */
export function checkLocale(locale: Locale | undefined): Locale | undefined {
  return locale === undefined || locale?.dayPeriods ? locale : wrongType(locale, 'a Locale, such as intlLocale("fr")');
}

/** Returns the locale if it has names for a calendar. */
export function localeFor({ id }: Calendar, locale: Locale | undefined): Locale | undefined {
  return locale && (id === "gregorian" || id === "julian") ? locale : undefined;
}
