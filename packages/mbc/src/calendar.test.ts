import * as mbc from "@orrery/mbc";
import { expect, test } from "vitest";
import { timeError } from "../../../tooling/testing/refusal.ts";

const { martianBusiness: calendar } = mbc;
const isLong = (year) => (((39 * year) % 76) + 76) % 76 < 39;

/** Counts sols one by one from the start of a 76-year cycle. */
function firstMismatch(firstCycle, cycles) {
  let epochDay = -94128 + firstCycle * 50813;
  let weeksol = 1;
  for (let year = firstCycle * 76; year < (firstCycle + cycles) * 76; year++) {
    if (mbc.isLongYear(year) !== isLong(year)) return `${year}`;
    for (let month = 1; month <= 24; month++) {
      const length = month === 24 && !isLong(year) ? 21 : 28;
      if (calendar.daysInMonth(year, month) !== length || weeksol !== 1) return `${year}-${month}`;
      for (let sol = 1; sol <= length; sol++, epochDay++, weeksol = (weeksol % 7) + 1) {
        const date = calendar.fromEpochDay(epochDay);
        const isSame = Object.is(date.year, year) && date.month === month && date.day === sol;
        if (!isSame || calendar.toEpochDay(year, month, sol) !== epochDay || calendar.dayOfWeek(epochDay) !== weeksol) {
          return `${year}-${month}-${sol}`;
        }
      }
    }
  }
  return undefined;
}

test("ten cycles on each side of year 0 agree with a naive counter", () => {
  expect(firstMismatch(-10, 20)).toBeUndefined();
});

test("so do the first and last supported years", () => {
  expect(firstMismatch(-13158, 2)).toBeUndefined();
  expect(firstMismatch(13156, 2)).toBeUndefined();
});

test("it has the published counts of long years", () => {
  const before = (year) => Array.from({ length: year }, (_, i) => i).filter((each) => mbc.isLongYear(each)).length;
  expect([76, 191, 207, 218].map(before)).toEqual([39, 98, 106, 112]);
  expect([mbc.EPOCHAL_MBC, mbc.SOLS_CYCLE]).toEqual([-94128, 50813]);
});

test("it has the published names, and no name twice", () => {
  const { months, shortMonths, weekdays, shortWeekdays } = calendar.names;
  expect([1, 10, 11, 19, 20].map((month) => `${months[month - 1]} ${shortMonths[month - 1]}`)).toEqual([
    "Sagittarius Sgtr",
    "Perseus Pers",
    "Taurus Taur",
    "Virgo Virg",
    "Boötes Boot",
  ]);
  expect([weekdays[0], shortWeekdays[0]]).toEqual(["Monsol", "Mon"]);
  expect([months, shortMonths, weekdays, shortWeekdays].map((names) => new Set(names).size)).toEqual([24, 24, 7, 7]);
});

test("isLongYear takes only a whole year", () => {
  expect(() => mbc.isLongYear(218.5)).toThrow(timeError("invalid", "year"));
  expect(() => mbc.isLongYear("218")).toThrow(TypeError);
});
