import { hours, microseconds, milliseconds, minutes, nanoseconds, seconds, toNanoseconds } from "@orrery/time";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { timeError } from "../../../tooling/testing/refusal.ts";

describe.each([
  ["hours", hours, 3_600_000_000_000n],
  ["minutes", minutes, 60_000_000_000n],
  ["seconds", seconds, 1_000_000_000n],
  ["milliseconds", milliseconds, 1_000_000n],
  ["microseconds", microseconds, 1_000n],
  ["nanoseconds", nanoseconds, 1n],
])("%s", (name, make, length) => {
  test("is exact for every whole count that fits", () => {
    const most = Math.floor(Number.MAX_SAFE_INTEGER / Math.max(1, Number(length) / 1e9));
    fc.assert(
      fc.property(fc.integer({ min: -most, max: most }), (count) => {
        expect(toNanoseconds(make(count))).toBe(BigInt(count) * length);
      }),
    );
  });

  test("rounds a fraction to the nearest nanosecond", () => {
    fc.assert(
      fc.property(fc.integer({ min: -(2 ** 45), max: 2 ** 45 }), (numerator) => {
        const error = toNanoseconds(make(numerator / 4096)) * 4096n - BigInt(numerator) * length;
        expect(Math.abs(Number(error))).toBeLessThanOrEqual(2048);
      }),
    );
  });

  test("refuses what is not a finite number, or is too long", () => {
    expect(() => make(Number.NaN)).toThrow(timeError("invalid", name));
    expect(() => make(-Infinity)).toThrow(timeError("invalid", name));
    expect(() => make(1e30)).toThrow(timeError("out-of-range"));
    for (const count of ["1", undefined, null, [1]]) expect(() => make(count)).toThrow(TypeError);
  });
});

test("a decimal fraction means what was typed", () => {
  const durations = [seconds(0.1), seconds(1.005), hours(0.1), minutes(-2.3), milliseconds(0.000001)];
  expect(durations.map(String)).toEqual(["PT0.1S", "PT1.005S", "PT6M", "-PT2M18S", "PT0.000000001S"]);
});

test("rounding carries into the seconds, and is the same on both sides of zero", () => {
  expect(seconds(0.9999999999)).toEqual(seconds(1));
  expect(seconds(-0.9999999999)).toEqual(seconds(-1));
  expect([nanoseconds(2.5).nsec, nanoseconds(-2.5).nsec]).toEqual([3, -3]);
});

test("only nanoseconds takes a bigint", () => {
  expect(toNanoseconds(nanoseconds(10n ** 24n + 1n))).toBe(10n ** 24n + 1n);
  expect(() => nanoseconds(10n ** 400n)).toThrow(timeError("out-of-range"));
  expect(() => seconds(1n)).toThrow(TypeError);
});
