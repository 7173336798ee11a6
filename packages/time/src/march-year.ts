// The part of the day-number maths that the Gregorian and Julian calendars share; gregorian.ts explains it.

/** A date as three numbers. */
export interface YearMonthDay {
  /** The year; 0 and below are before the era. */
  readonly year: number;
  /** The month, from 1. */
  readonly month: number;
  /** The day of the month, from 1. */
  readonly day: number;
}

/** Returns the days since the last 1 March. */
export function daysSinceMarch(month: number, day: number): number {
  return ((979 * (month < 3 ? month + 12 : month) - 2919) >> 5) + day - 1;
}

/** Returns the date `days` (under 2^29) after 1 March of the leap year `baseYear`, if every fourth year is leap. */
export function dateInFourYearRhythm(baseYear: number, days: number): YearMonthDay {
  const years = ((4 * days + 3) / 1461) | 0;
  const sinceMarch = days - ((1461 * years) >> 2);
  // The high half is the month, from 3 to 14; the low half is how far into it the day is.
  const packed = 2141 * sinceMarch + 197913;
  const intoNextYear = (sinceMarch + 206) >> 9;
  return {
    year: baseYear + years + intoNextYear,
    month: (packed >> 16) - 12 * intoNextYear,
    day: (((packed & 0xffff) / 2141) | 0) + 1,
  };
}
