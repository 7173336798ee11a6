import { inspect } from "node:util";
import { hours, instant, minutes, roundInstant, TimeError, toNanoseconds } from "@orrery/time";
import { expect, test, vi } from "vitest";

test("toEqual tells values apart by their fields alone", () => {
  expect(hours(1)).toStrictEqual(minutes(60));
  expect(hours(1)).not.toEqual(hours(2));
  expect(instant(1, 1)).not.toEqual(instant(1, 2));
  expect({ ...instant(1, 2) }).toEqual({ sec: 1, nsec: 2 });
  expect({ ...hours(1) }).toEqual({ sec: 3600, nsec: 0 });
});

test("<, > and arithmetic throw a TypeError that points to compare", () => {
  for (const [a, b] of [
    [instant(9), instant(10)],
    [hours(9), hours(10)],
  ]) {
    for (const operate of [() => a < b, () => a >= b, () => b - a, () => a + b, () => Math.max(a, b)]) {
      expect(operate).toThrow(TypeError);
      expect(operate).toThrow(/compare/);
    }
  }
});

test("templates and JSON get the lossless text", () => {
  expect(`${instant(1, 5e8)} ${minutes(90)}`).toBe("1.5 PT1H30M");
  expect(JSON.stringify({ at: instant(1, 5e8), for: minutes(90) })).toBe('{"at":"1.5","for":"PT1H30M"}');
});

test("console.log shows one short line", () => {
  expect(inspect([instant(1, 5e8), minutes(90)])).toBe("[ Instant <1.5>, Duration <PT1H30M> ]");
});

test("values from a second copy of the package are taken as its own", async () => {
  vi.resetModules();
  const copy = await import("@orrery/time");
  expect(copy.instant(0)).not.toBeInstanceOf(instant(0).constructor);
  expect(instant(0).add(copy.hours(1)).equals(copy.instant(3600))).toBe(true);
  expect(toNanoseconds(copy.seconds(1))).toBe(1_000_000_000n);
  expect(roundInstant(copy.instant(59), copy.minutes(1))).toEqual(instant(60));
});

test("a TimeError is a RangeError with a code, and a position only where one was given", () => {
  const error = new TimeError("parse", "no good", 0);
  expect(error).toBeInstanceOf(RangeError);
  expect([String(error), error.code, error.position]).toEqual(["TimeError: no good", "parse", 0]);
  expect(new TimeError("invalid", "no good").position).toBeUndefined();
});
