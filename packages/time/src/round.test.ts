import {
  fromEpochNanoseconds,
  hours,
  instant,
  minutes,
  nanoseconds,
  roundDuration,
  roundInstant,
  seconds,
  toEpochNanoseconds,
  toNanoseconds,
} from "@orrery/time";
import fc from "fast-check";
import { Temporal } from "temporal-polyfill";
import { describe, expect, test } from "vitest";
import { timeError } from "../../../tooling/testing/refusal.ts";

const VALUES = [-2.5, -1.6, -1.5, -1.4, -1, 0, 0.5, 1.4, 1.5, 1.6, 2.5];
const ROUNDED = {
  floor: [-3, -2, -2, -2, -1, 0, 0, 1, 1, 1, 2],
  ceil: [-2, -1, -1, -1, -1, 0, 1, 2, 2, 2, 3],
  trunc: [-2, -1, -1, -1, -1, 0, 0, 1, 1, 1, 2],
  expand: [-3, -2, -2, -2, -1, 0, 1, 2, 2, 2, 3],
  halfFloor: [-3, -2, -2, -1, -1, 0, 0, 1, 1, 2, 2],
  halfCeil: [-2, -2, -1, -1, -1, 0, 1, 1, 2, 2, 3],
  halfTrunc: [-2, -2, -1, -1, -1, 0, 0, 1, 1, 2, 2],
  halfExpand: [-3, -2, -2, -1, -1, 0, 1, 1, 2, 2, 3],
  halfEven: [-2, -2, -2, -1, -1, 0, 0, 1, 2, 2, 2],
};
const AS_IF_POSITIVE = { trunc: "floor", expand: "ceil", halfTrunc: "halfFloor", halfExpand: "halfCeil" };

/** A step that Temporal takes too, and a count on or next to a multiple of half of it. */
const cases = fc
  .tuple(
    fc.constantFrom(["nanosecond", 2, 2n], ["microsecond", 125, 125_000n], ["minute", 15, 900_000_000_000n]),
    fc.bigInt({ min: -9999n, max: 9999n }),
    fc.bigInt({ min: -1n, max: 1n }),
  )
  .map(([[smallestUnit, roundingIncrement, step], halves, nudge]) => ({
    options: { smallestUnit, roundingIncrement },
    step: nanoseconds(step),
    count: (halves * step) / 2n + nudge,
  }));

describe.each(Object.keys(ROUNDED))("%s", (mode) => {
  test("rounds a duration as its name says", () => {
    expect(VALUES.map((value) => roundDuration(seconds(value), seconds(1), mode).sec)).toEqual(ROUNDED[mode]);
  });

  test("rounds an instant before 1970 as it does one after", () => {
    const rounded = VALUES.map((value) => roundInstant(instant(0).add(seconds(value)), seconds(1), mode).sec);
    expect(rounded).toEqual(ROUNDED[AS_IF_POSITIVE[mode] ?? mode]);
  });

  test("rounds a duration as Temporal does", () => {
    fc.assert(
      fc.property(cases, ({ options, step, count }) => {
        const expected = Temporal.Duration.from({ nanoseconds: Number(count) }).round({
          ...options,
          roundingMode: mode,
        });
        expect(toNanoseconds(roundDuration(nanoseconds(count), step, mode))).toBe(BigInt(expected.total("nanosecond")));
      }),
    );
  });

  test("rounds an instant as Temporal does", () => {
    fc.assert(
      fc.property(cases, ({ options, step, count }) => {
        const expected = new Temporal.Instant(count).round({ ...options, roundingMode: mode });
        expect(toEpochNanoseconds(roundInstant(fromEpochNanoseconds(count), step, mode))).toBe(
          expected.epochNanoseconds,
        );
      }),
    );
  });
});

test("the default is halfExpand", () => {
  expect(roundDuration(minutes(-30), hours(1))).toEqual(hours(-1));
  expect(roundInstant(instant(-1800), hours(1))).toEqual(instant(0));
});

test("any step gives the multiples on both sides, however far from zero", () => {
  const counts = fc.bigInt({ min: -(10n ** 24n), max: 10n ** 24n });
  fc.assert(
    fc.property(counts, fc.bigInt({ min: 1n, max: 10n ** 18n }), (count, step) => {
      const round = (mode) => toNanoseconds(roundDuration(nanoseconds(count), nanoseconds(step), mode));
      expect(round("trunc")).toBe((count / step) * step);
      expect(round("floor") <= count && count <= round("ceil")).toBe(true);
      expect(round("ceil") - round("floor")).toBe(count % step ? step : 0n);
    }),
  );
});

test("a step must be a positive duration, and a mode known even where nothing needs rounding", () => {
  expect(() => roundDuration(hours(1), hours(0))).toThrow(timeError("invalid", "positive"));
  expect(() => roundInstant(instant(0), hours(-1))).toThrow(timeError("invalid", "positive"));
  expect(() => roundInstant(instant(0), "hour")).toThrow(TypeError);
  expect(() => roundDuration(hours(1), hours(1), "nearest")).toThrow(timeError("invalid", "halfEven"));
});
