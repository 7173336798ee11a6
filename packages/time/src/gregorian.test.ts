import { dayOfWeek, daysInMonth, fromEpochDay, isLeapYear, toEpochDay } from "@orrery/time/gregorian";
import fc from "fast-check";
import { expect, test } from "vitest";

const isLeap = (year) => year % 400 === 0 || (year % 4 === 0 && year % 100 !== 0);
const lengthOf = (year, month) => [31, isLeap(year) ? 29 : 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31][month - 1];

/** Counts days one by one from a year that starts a 400-year cycle, as 2000 did on Saturday, day 10,957. */
function firstMismatch(firstYear, years) {
  let epochDay = 10957 + ((firstYear - 2000) / 400) * 146097;
  let weekday = 6;
  for (let year = firstYear; year < firstYear + years; year++) {
    if (isLeapYear(year) !== isLeap(year)) return `${year}`;
    for (let month = 1; month <= 12; month++) {
      const length = lengthOf(year, month);
      if (daysInMonth(year, month) !== length) return `${year}-${month}`;
      for (let day = 1; day <= length; day++, epochDay++, weekday = (weekday % 7) + 1) {
        const date = fromEpochDay(epochDay);
        const isSame = Object.is(date.year, year) && date.month === month && date.day === day;
        if (!isSame || !Object.is(toEpochDay(year, month, day), epochDay) || dayOfWeek(epochDay) !== weekday) {
          return `${year}-${month}-${day}`;
        }
      }
    }
  }
  return undefined;
}

test("four million days around the present agree with a naive counter", () => {
  expect(firstMismatch(-4800, 11_200)).toBeUndefined();
});

test("so do the first and last supported years", () => {
  expect(firstMismatch(-1_000_000, 800)).toBeUndefined();
  expect(firstMismatch(999_200, 801)).toBeUndefined();
});

test("so do the years where the arithmetic changes its starting point", () => {
  for (const year of [-712_000, -700_400, 699_600, 711_600]) expect(firstMismatch(year, 800)).toBeUndefined();
});

test("every day that Date can hold has Date's fields", () => {
  fc.assert(
    fc.property(fc.integer({ min: -1e8, max: 1e8 }), (epochDay) => {
      const date = new Date(epochDay * 864e5);
      const expected = { year: date.getUTCFullYear(), month: date.getUTCMonth() + 1, day: date.getUTCDate() };
      expect(fromEpochDay(epochDay)).toEqual(expected);
      expect(toEpochDay(expected.year, expected.month, expected.day)).toBe(epochDay);
      expect(dayOfWeek(epochDay)).toBe(date.getUTCDay() || 7);
    }),
  );
});
