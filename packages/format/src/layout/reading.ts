import type { Calendar, Draft } from "@orrery/datetime";
import { partOfYear } from "@orrery/datetime/internal";
import { checkRange, fail } from "@orrery/time/internal";

/** A draft, and the fields that text can hold but a draft cannot. */
export interface Reading extends Draft {
  century: number | undefined;
  yearOfCentury: number | undefined;
  isoYearOfCentury: number | undefined;
  quarter: number | undefined;
}

/** Returns a reading with every field present and undefined, so that all readings have one shape. */
export function blankReading(): Reading {
  return {
    year: undefined,
    month: undefined,
    day: undefined,
    dayOfYear: undefined,
    dayOfWeek: undefined,
    mondayWeek: undefined,
    sundayWeek: undefined,
    isoWeek: undefined,
    isoWeekYear: undefined,
    epochDay: undefined,
    hour: undefined,
    hour12: undefined,
    isPm: undefined,
    minute: undefined,
    second: undefined,
    nanosecond: undefined,
    sinceMidnight: undefined,
    epochSecond: undefined,
    offset: undefined,
    abbreviation: undefined,
    zoneName: undefined,
    zone: undefined,
    century: undefined,
    yearOfCentury: undefined,
    isoYearOfCentury: undefined,
    quarter: undefined,
  };
}

/** Returns a field's value, which must be the same wherever the text gives it. */
export function once<T>(earlier: T | undefined, value: T, field: string): T {
  if (earlier === undefined || earlier === value) return value;
  fail("invalid", `the fields disagree: ${field} is given as both ${earlier} and ${value}`);
}

/** Puts a number into the field that a specifier reads. */
export function store(reading: Reading, specifier: string, value: number): void {
  // Each field is named in full, since a store by a computed key is several times slower.
  if (specifier === "Y") reading.year = once(reading.year, value + 0, "year");
  else if (specifier === "m") reading.month = once(reading.month, value, "month");
  else if (specifier === "d" || specifier === "e") reading.day = once(reading.day, value, "day");
  else if (specifier === "H" || specifier === "k") reading.hour = once(reading.hour, value, "hour");
  else if (specifier === "M") reading.minute = once(reading.minute, value, "minute");
  else if (specifier === "S") reading.second = once(reading.second, value, "second");
  else storeRare(reading, specifier, value);
}

type NumberField = { [K in keyof Reading]-?: Reading[K] extends number | undefined ? K : never }[keyof Reading];

const RARE_FIELDS: Readonly<Record<string, NumberField>> = {
  C: "century",
  g: "isoYearOfCentury",
  G: "isoWeekYear",
  I: "hour12",
  j: "dayOfYear",
  l: "hour12",
  q: "quarter",
  s: "epochSecond",
  u: "dayOfWeek",
  U: "sundayWeek",
  V: "isoWeek",
  w: "dayOfWeek",
  W: "mondayWeek",
  y: "yearOfCentury",
};

function storeRare(reading: Reading, specifier: string, value: number): void {
  const field = RARE_FIELDS[specifier] as NumberField;
  if (specifier === "w" && value > 6) fail("invalid", `the weekday for %w must be from 0 to 6, got ${value}`);
  reading[field] = once(reading[field], specifier === "w" ? value || 7 : value, field);
}

/** Turns centuries and two-digit years into full years, where the text gives none in another way. */
export function completeYears(reading: Reading): void {
  const { century, yearOfCentury, isoYearOfCentury } = reading;
  if (reading.epochSecond !== undefined) return;
  if (yearOfCentury !== undefined) reading.year ??= fullYear(century, yearOfCentury);
  if (isoYearOfCentury !== undefined) {
    const { year } = reading;
    const nearby = year === undefined ? [] : [year, year - 1, year + 1];
    reading.isoWeekYear ??=
      nearby.find((each) => Math.abs(each) % 100 === isoYearOfCentury) ?? fullYear(century, isoYearOfCentury);
  }
}

/** Refuses a reading whose fields that a draft cannot hold are not those of a date, as far as that is known. */
export function checkExtras(reading: Reading, { year, month, isoWeekYear }: Draft, calendar: Calendar): void {
  const { century, yearOfCentury, isoYearOfCentury, quarter } = reading;
  if (year !== undefined) {
    once(century, Math.trunc(year / 100), "the century");
    once(yearOfCentury, Math.abs(year) % 100, "the year of the century");
  }
  if (isoWeekYear !== undefined) once(isoYearOfCentury, Math.abs(isoWeekYear) % 100, "the ISO year of the century");
  if (quarter !== undefined) checkRange(quarter, "the quarter", 1, 4);
  if (month !== undefined) once(quarter, partOfYear({ month, calendar }, 4) + 1, "the quarter");
}

function fullYear(century: number | undefined, yearOfCentury: number): number {
  if (century === undefined) return yearOfCentury + (yearOfCentury < 69 ? 2000 : 1900);
  // The century of years −99 to −1 is −0.
  return century * 100 + (1 / century < 0 ? -yearOfCentury : yearOfCentury) + 0;
}
