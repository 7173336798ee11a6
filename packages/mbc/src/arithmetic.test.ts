// The general calendar functions know nothing of Mars, yet must be right on its dates.
import {
  addBusinessDays,
  calendarDate,
  daysInMonth,
  daysInYear,
  endOf,
  isoWeek,
  isoWeekYear,
  nthWeekday,
  periodBetween,
  quarter,
  reckon,
  roll,
  series,
  startOfNext,
  truncate,
  unitsBetween,
  withFields,
} from "@orrery/datetime";
import * as mbc from "@orrery/mbc";
import { instant } from "@orrery/time";
import fc from "fast-check";
import { expect, test } from "vitest";
import { timeError } from "../../../tooling/testing/refusal.ts";

// 218 and 220 are short years, and 219 is long.
const date = (year, month, sol) => calendarDate(year, month, sol, mbc.martianBusiness);

/** Datetimes on both sides of year 0, many of them in the weeks around New Year. */
const datetimes = fc
  .tuple(fc.integer({ min: -160, max: 160 }), fc.oneof(fc.nat(56), fc.nat(672)), fc.nat(86399))
  .map(([year, solsBack, second]) => {
    return mbc.fromInstant(instant((date(year, 2, 1).epochDay - solsBack) * 86400 + second));
  });

test("reckon counts 24 months to a year", () => {
  expect(reckon(date(218, 10, 19), { months: 14 })).toEqual(date(218, 24, 19));
  expect(reckon(date(218, 10, 19), { months: 15 })).toEqual(date(219, 1, 19));
  expect(reckon(date(0, 1, 1), { months: -25 })).toEqual(date(-2, 24, 1));
  expect(reckon(date(218, 1, 1), { weeks: 95, days: 672 })).toEqual(date(220, 1, 1));
});

test("reckon settles the week that a short year lacks by each overflow rule", () => {
  const under = (overflow) => reckon(date(219, 24, 25), { years: 1 }, { overflow });
  const expected = [date(220, 24, 21), date(220, 24, 1), date(221, 1, 1), date(221, 1, 4)];
  expect(["ceil", "floor", "hop", "fold"].map(under)).toEqual(expected);
  expect(() => under("reject")).toThrow(timeError("invalid"));
});

test("periodBetween and unitsBetween count Martian years, months and sols", () => {
  expect(periodBetween(date(218, 1, 1), date(219, 20, 3))).toMatchObject({ years: 1, months: 19, days: 2 });
  const cycle = [date(-38, 1, 1), date(38, 1, 1)];
  expect(["year", "month", "week", "day"].map((unit) => unitsBetween(...cycle, unit))).toEqual([76, 1824, 7259, 50813]);
});

test("reckon undoes periodBetween, whose fields share a sign", () => {
  const largest = fc.constantFrom("year", "month", "week", "day", "hour");
  fc.assert(
    fc.property(datetimes, datetimes, largest, (a, b, largest) => {
      const period = periodBetween(a, b, { largest });
      expect(reckon(a, period)).toEqual(b);
      expect(Object.values(period).filter((field) => Math.sign(field) === a.compare(b) && field)).toEqual([]);
      expect(reckon(a, periodBetween(a, b, { largest, overflowSafe: true }), { overflow: "reject" })).toEqual(b);
    }),
  );
});

test.each([
  ["year", date(218, 1, 1), date(218, 24, 21)],
  ["half", date(218, 13, 1), date(218, 24, 21)],
  ["quarter", date(218, 13, 1), date(218, 18, 28)],
  ["month", date(218, 17, 1), date(218, 17, 28)],
  ["week", date(218, 17, 15), date(218, 17, 21)],
])("the %s of 0218-17-19 runs from %s to %s", (unit, first, last) => {
  expect([truncate(date(218, 17, 19), unit), endOf(date(218, 17, 19), unit)]).toEqual([first, last]);
});

test("every datetime lies from its unit's start to the next, and weeks never straddle years", () => {
  fc.assert(
    fc.property(datetimes, fc.constantFrom("year", "half", "quarter", "month", "week", "day"), (value, unit) => {
      expect(truncate(value, unit).compare(value)).toBeLessThanOrEqual(0);
      expect(startOfNext(value, unit).compare(value)).toBe(1);
      expect([isoWeekYear(value), isoWeek(value)]).toEqual([value.year, Math.ceil(value.dayOfYear / 7)]);
    }),
  );
});

test("the other questions and schedules follow the calendar", () => {
  const last = date(218, 24, 19);
  expect([daysInMonth(last), daysInYear(last), daysInYear(date(219, 1, 1)), quarter(last)]).toEqual([21, 665, 672, 4]);
  expect(roll(last, "month", 1)).toEqual(date(218, 1, 19));
  expect(roll(last, "day", 3)).toEqual(date(218, 24, 1));
  expect(withFields(last, { year: 219, day: 28 })).toEqual(date(219, 24, 28));
  expect(nthWeekday(last, -1, 7)).toEqual(date(218, 24, 21));
  expect(addBusinessDays(last, 1)).toEqual(date(219, 1, 1));
  expect([...series(date(218, 23, 28), { months: 1 }, { count: 3 })].map(mbc.sol)).toEqual([28, 21, 28]);
});
