import { fixedZone, fromJulianDate, MTC, moment, TT, toJulianDate, UTC } from "@orrery/chrono";
import { instant } from "@orrery/time";
import fc from "fast-check";
import { expect, test } from "vitest";
import { timeError } from "../../../tooling/testing/refusal.ts";
import { reading } from "./fixtures/reading.ts";

test.each([
  ["2000-01-01T12:00:00", 2451545, 0],
  ["2000-01-01T18:00:00", 2451545, 0.25],
  ["1970-01-01T00:00:00", 2440587, 0.5],
  ["1858-11-17T00:00:00", 2400000, 0.5],
  ["1977-01-01T00:00:32.184", 2443144, 0.5003725],
  ["-004713-11-24T12:00:00", 0, 0],
  ["-004713-11-24T06:00:00", -1, 0.75],
])("%s is day %d and %d", (text, whole, fraction) => {
  expect(toJulianDate(moment(reading(text), TT))).toEqual([whole, fraction]);
  expect(fromJulianDate(whole, fraction, TT)).toEqual(moment(reading(text), TT));
});

test("the date is on the zone's timescale, whatever its offset", () => {
  const noon = reading("2000-01-01T12:00:00");
  expect(toJulianDate(moment(noon, fixedZone(32400)))).toEqual([2451545, 0]);
  expect(fromJulianDate(2451545, 0, fixedZone(32400))).toEqual(moment(noon, fixedZone(32400)));
  expect(toJulianDate(moment(noon, UTC).in(TT))).toEqual([2451545, expect.closeTo(64.184 / 86400, 15)]);
});

test.each([
  [2450123.75, 0],
  [2451545, -1421.25],
  [2400000.5, 50123.25],
  [2450123.5, 0.25],
  [0.25, 2450123.5],
  [2450124.5, -0.75],
  [-0.875, 2450124.625],
])("%d + %d is one date, however it is split", (whole, fraction) => {
  expect(fromJulianDate(whole, fraction, TT).instant).toEqual(reading("1996-02-10T06:00:00"));
});

test("two parts keep every nanosecond, in any year", () => {
  fc.assert(
    fc.property(fc.integer({ min: -32e12, max: 32e12 }), fc.nat(999_999_999), (sec, nsec) => {
      const start = moment(instant(sec, nsec), TT);
      expect(fromJulianDate(...toJulianDate(start), TT).instant).toEqual(start.instant);
    }),
  );
  expect(toJulianDate(moment(instant(43200, -1), TT))[1]).toBeLessThan(1);
});

test("Mars time has no Julian date", () => {
  expect(() => toJulianDate(moment(instant(0), MTC))).toThrow(timeError("incompatible", "fromMoment"));
  expect(() => fromJulianDate(2451545, 0, MTC)).toThrow(timeError("incompatible"));
});

test("both parts are finite numbers, and a zone is needed", () => {
  expect(() => fromJulianDate(Number.NaN, 0, TT)).toThrow(timeError("invalid"));
  expect(() => fromJulianDate(0, 1e20, TT)).toThrow(timeError("out-of-range"));
  expect(() => fromJulianDate(2451545, TT)).toThrow(TypeError);
  expect(() => fromJulianDate(2451545, 0)).toThrow(TypeError);
  expect(() => toJulianDate(instant(0))).toThrow(TypeError);
});
