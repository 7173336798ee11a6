import { convert, convertAll, gps, tai, tt, UTC, utc } from "@orrery/chrono";
import { instant, seconds } from "@orrery/time";
import { describe, expect, test } from "vitest";
import { timeError } from "../../../../tooling/testing/refusal.ts";

/** 2016-12-31T23:59:59Z, which a leap second repeated. */
const REPEATED = instant(1483228799);
const secs = (instants) => instants.map(({ sec }) => sec);

describe("convert", () => {
  test("refuses to choose between two answers, and names both", () => {
    expect(() => convert(REPEATED, utc, tai)).toThrow(timeError("discontinuity", /1483228835.*1483228836.*"earlier"/));
  });

  test("chooses as it is told", () => {
    expect(convert(REPEATED, utc, gps, { disambiguation: "earlier" }).sec).toBe(1483228816);
    expect(convert(REPEATED, utc, gps, { disambiguation: "later" }).sec).toBe(1483228817);
  });

  test("leaves an instant alone on one scale, even on a copy of it", () => {
    expect(convert(REPEATED, utc, { ...utc })).toEqual(REPEATED);
  });

  test("checks its arguments, also where they make no difference", () => {
    expect(() => convert(instant(0), tai, tai, { disambiguation: "compatible" })).toThrow(timeError("invalid"));
    expect(() => convert(instant(0), tai, tai, { disambiguate: "later" })).toThrow(TypeError);
    expect(() => convert(0, tai, tai)).toThrow(TypeError);
    for (const scale of ["utc", UTC, undefined]) {
      expect(() => convert(instant(0), scale, tai)).toThrow(/expected a Timescale/);
      expect(() => convertAll(instant(0), tai, scale)).toThrow(/expected a Timescale/);
    }
  });
});

test("convertAll follows a chain, and merges answers that meet again", () => {
  expect(convertAll(REPEATED, utc)).toEqual([REPEATED]);
  expect(secs(convertAll(REPEATED, utc, tt, gps))).toEqual([1483228816, 1483228817]);
  expect(convertAll(REPEATED, utc, tai, utc)).toEqual([REPEATED]);
});

describe("a user's timescale", () => {
  const ahead = (name, lead, extra) => ({
    name,
    abbreviation: name,
    body: "earth",
    toTai: (at) => [at.subtract(seconds(lead))],
    fromTai: (at) => [at.add(seconds(lead))],
    ...extra,
  });
  const [ship, shore] = [ahead("SHIP", 100), ahead("SHORE", 1)];
  const only = (name, sec) => (scale) => (scale.name === name ? [instant(sec)] : undefined);

  test("reaches every other through TAI", () => {
    expect(convert(instant(1700000000), utc, ship).sec).toBe(1700000137);
    expect(convert(instant(0), ship, shore).sec).toBe(-99);
  });

  test("has its direct ways tried first, and TAI where they do not apply", () => {
    const direct = ahead("SHIP", 100, { convertTo: only("SHORE", 1), convertFrom: only("SHORE", 2) });
    expect(secs([convert(instant(0), direct, shore), convert(instant(0), shore, direct)])).toEqual([1, 2]);
    expect(secs([convert(instant(0), direct, gps), convert(instant(0), gps, direct)])).toEqual([-119, 119]);
  });

  test("may say by a direct way that there is no answer", () => {
    expect(convertAll(instant(0), { ...ship, convertTo: () => [] }, shore)).toEqual([]);
  });

  test("has its answers sorted and merged, in a list of the caller's own", () => {
    const given = Object.freeze([3, 1, 3, 2].map((sec) => instant(sec)));
    const erratic = { ...ship, fromTai: () => given };
    expect(secs(convertAll(instant(0), tai, erratic))).toEqual([1, 2, 3]);
    expect(convert(instant(0), tai, erratic, { disambiguation: "later" }).sec).toBe(3);
  });

  test("may be a class with methods", () => {
    class Stopped {
      name = "Stopped clock";
      abbreviation = "STOP";
      body = "earth";
      shown = [instant(7)];
      toTai() {
        return [];
      }
      fromTai() {
        return this.shown;
      }
    }
    expect(convert(instant(0), utc, new Stopped()).sec).toBe(7);
    expect(() => convert(instant(7), new Stopped(), utc)).toThrow(timeError("discontinuity", "STOP"));
  });

  test("that returns no list of instants is a TypeError", () => {
    for (const fromTai of [(at) => at, (at) => [at.sec], () => undefined]) {
      expect(() => convert(instant(0), tai, { ...ship, fromTai })).toThrow(TypeError);
    }
  });
});
