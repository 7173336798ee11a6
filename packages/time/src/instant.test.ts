import {
  fromEpochMilliseconds,
  fromEpochNanoseconds,
  instant,
  nanoseconds,
  seconds,
  toEpochMilliseconds,
  toEpochNanoseconds,
} from "@orrery/time";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { timeError } from "../../../tooling/testing/refusal.ts";

const BILLION = 1_000_000_000n;
const within = (limit) => fc.bigInt({ min: -limit, max: limit });
const counts = fc.oneof(within(3n * BILLION), within(2n ** 51n * BILLION));
const parts = ({ sec, nsec }) => [sec, nsec];

describe("instant", () => {
  test("keeps nsec from 0 to 999,999,999, and has no −0", () => {
    expect(parts(instant(0, -500_000_000))).toEqual([-1, 500_000_000]);
    expect(parts(instant(1, 2e9))).toEqual([3, 0]);
    expect(parts(instant(1, -1e9))).toEqual([0, 0]);
    expect(parts(instant(-0, -0))).toEqual([0, 0]);
  });

  test("carries any safe nsec exactly", () => {
    fc.assert(
      fc.property(fc.integer(), fc.maxSafeInteger(), (sec, nsec) => {
        const made = instant(sec, nsec);
        expect(BigInt(made.sec) * BILLION + BigInt(made.nsec)).toBe(BigInt(sec) * BILLION + BigInt(nsec));
        expect(made.nsec >= 0 && made.nsec < 1e9).toBe(true);
      }),
    );
  });

  test("takes only safe integers", () => {
    expect(() => instant(1.5)).toThrow(timeError("invalid", "sec"));
    expect(() => instant(0, 0.5)).toThrow(timeError("invalid", "nsec"));
    expect(() => instant(Number.NaN)).toThrow(timeError("invalid"));
    expect(() => instant(2 ** 53)).toThrow(timeError("out-of-range"));
    expect(() => instant(Number.MAX_SAFE_INTEGER, 1e9)).toThrow(timeError("out-of-range"));
    for (const sec of ["1", 1n, undefined, null, new Date()]) expect(() => instant(sec)).toThrow(TypeError);
  });
});

describe("arithmetic", () => {
  test("agrees with BigInt", () => {
    fc.assert(
      fc.property(counts, counts, (x, y) => {
        const [a, b] = [fromEpochNanoseconds(x), fromEpochNanoseconds(y)];
        expect(a.add(nanoseconds(y))).toEqual(fromEpochNanoseconds(x + y));
        expect(a.subtract(nanoseconds(y))).toEqual(fromEpochNanoseconds(x - y));
        expect(a.until(b)).toEqual(nanoseconds(y - x));
        expect(a.compare(b)).toBe(Math.sign(Number(x - y)));
        expect(a.equals(b)).toBe(x === y);
      }),
    );
  });

  test("refuses a result that is no longer exact", () => {
    const last = instant(Number.MAX_SAFE_INTEGER, 999_999_999);
    expect(() => last.add(nanoseconds(1))).toThrow(timeError("out-of-range"));
    expect(() => instant(-5).until(last)).toThrow(timeError("out-of-range"));
  });

  test("does not take an instant for a duration, or the other way", () => {
    expect(() => instant(1).add(instant(1))).toThrow(/expected a Duration, got Instant/);
    expect(() => instant(1).until(seconds(1))).toThrow(/expected an Instant, got Duration/);
    expect(() => instant(1).compare(1)).toThrow(TypeError);
  });
});

describe("text", () => {
  test("is decimal seconds", () => {
    const instants = [
      instant(1700000000, 5e8),
      instant(0, -5e8),
      instant(0),
      instant(-2),
      instant(-2, 1),
      instant(0, 10),
    ];
    expect(instants.map(String)).toEqual(["1700000000.5", "-0.5", "0", "-2", "-1.999999999", "0.00000001"]);
  });

  test("loses nothing", () => {
    fc.assert(
      fc.property(counts, (count) => {
        const [whole, fraction = ""] = String(fromEpochNanoseconds(count)).split(".");
        expect(BigInt(whole + fraction.padEnd(9, "0"))).toBe(count);
      }),
    );
  });
});

describe("epoch counts", () => {
  test("whole milliseconds are exact both ways", () => {
    fc.assert(
      fc.property(fc.oneof(fc.integer(), fc.maxSafeInteger()), (ms) => {
        expect(fromEpochMilliseconds(ms)).toEqual(fromEpochNanoseconds(BigInt(ms) * 1_000_000n));
        expect(toEpochMilliseconds(fromEpochMilliseconds(ms))).toBe(ms);
      }),
    );
  });

  test("a fraction of a millisecond is kept", () => {
    expect(parts(fromEpochMilliseconds(1700000000000.25))).toEqual([1700000000, 250_000]);
    expect(parts(fromEpochMilliseconds(-0.5))).toEqual([-1, 999_500_000]);
    expect(parts(fromEpochMilliseconds(999.9999999))).toEqual([1, 0]);
    expect(parts(fromEpochMilliseconds(-0))).toEqual([0, 0]);
  });

  test("toEpochMilliseconds floors", () => {
    const instants = [instant(0, -1), instant(0, 999_999), instant(-1, 1_000_001)];
    expect(instants.map(toEpochMilliseconds)).toEqual([-1, 0, -999]);
  });

  test("nanoseconds are exact both ways", () => {
    fc.assert(fc.property(counts, (count) => toEpochNanoseconds(fromEpochNanoseconds(count)) === count));
    expect(parts(fromEpochNanoseconds(-1n))).toEqual([-1, 999_999_999]);
  });

  test("a count that cannot be exact is refused", () => {
    expect(() => fromEpochMilliseconds(Number.NaN)).toThrow(timeError("invalid"));
    expect(() => fromEpochMilliseconds(1.7e18)).toThrow(timeError("out-of-range"));
    expect(() => toEpochMilliseconds(instant(1e13))).toThrow(timeError("out-of-range"));
    expect(() => fromEpochNanoseconds(2n ** 53n * BILLION)).toThrow(timeError("out-of-range"));
    expect(() => fromEpochNanoseconds(1.7e18)).toThrow(TypeError);
    expect(() => fromEpochMilliseconds(new Date())).toThrow(TypeError);
  });
});
