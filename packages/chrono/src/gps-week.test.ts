import { fromGpsWeek, GPS, moment, toGpsWeek, UTC } from "@orrery/chrono";
import { hours, instant, nanoseconds, seconds } from "@orrery/time";
import fc from "fast-check";
import { expect, test } from "vitest";
import { timeError } from "../../../tooling/testing/refusal.ts";
import { reading } from "./fixtures/reading.ts";

const WEEK = hours(168);
const onUtc = (text) => moment(reading(text), UTC);

test.each([
  [0, "1980-01-06T00:00:00"],
  [1024, "1999-08-21T23:59:47"],
  [2048, "2019-04-06T23:59:42"],
])("week %d began at %sZ", (week, text) => {
  expect(toGpsWeek(onUtc(text))).toEqual({ week, timeOfWeek: seconds(0) });
  expect(fromGpsWeek(week, seconds(0))).toEqual(onUtc(text).in(GPS));
  expect(toGpsWeek(onUtc(text).subtract(nanoseconds(1)))).toEqual({
    week: week - 1,
    timeOfWeek: WEEK.subtract(nanoseconds(1)),
  });
});

const moments = fc.tuple(fc.integer({ min: -1e11, max: 1e11 }), fc.nat(999_999_999)).map((parts) => {
  return moment(instant(...parts), GPS);
});

test("a week and a time of week lose nothing", () => {
  fc.assert(
    fc.property(moments, (start) => {
      const { week, timeOfWeek } = toGpsWeek(start);
      expect(fromGpsWeek(week, timeOfWeek)).toEqual(start);
    }),
  );
});

test("a 10-bit week is unrolled from any moment under 512 weeks away", () => {
  const reach = WEEK.sec * 512 - 1;
  fc.assert(
    fc.property(moments, fc.integer({ min: -reach, max: reach }), (start, distance) => {
      const { week, timeOfWeek } = toGpsWeek(start);
      expect(fromGpsWeek(week & 1023, timeOfWeek, { near: start.add(seconds(distance)) })).toEqual(start);
    }),
  );
});

test("a rollover is crossed in either direction", () => {
  const unrolled = (week, date) => toGpsWeek(fromGpsWeek(week, seconds(0), { near: onUtc(date) })).week;
  expect([unrolled(1023, "2019-05-01"), unrolled(0, "2019-03-01")]).toEqual([2047, 2048]);
});

test("a week or a time that cannot be is refused", () => {
  expect(() => fromGpsWeek(1, WEEK)).toThrow(timeError("invalid", "within a week"));
  expect(() => fromGpsWeek(1, nanoseconds(-1))).toThrow(timeError("invalid", "within a week"));
  expect(() => fromGpsWeek(1.5, seconds(0))).toThrow(timeError("invalid", "week"));
  expect(() => fromGpsWeek(1e15, seconds(0))).toThrow(timeError("out-of-range"));
  expect(() => fromGpsWeek(1024, seconds(0), { near: onUtc("2019-05-01") })).toThrow(timeError("invalid", "10-bit"));
  expect(() => fromGpsWeek(1, 345600)).toThrow(TypeError);
  expect(() => fromGpsWeek(1, seconds(0), { near: new Date() })).toThrow(TypeError);
  expect(() => fromGpsWeek(1, seconds(0), { around: onUtc("2019-05-01") })).toThrow(TypeError);
});
