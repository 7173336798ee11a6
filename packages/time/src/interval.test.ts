import { contains, hours, instant, intersection, interval, overlaps } from "@orrery/time";
import { expect, test } from "vitest";
import { timeError } from "../../../tooling/testing/refusal.ts";

const span = (start, end) => interval(instant(start), instant(end));
const POINTS = [0, 1, 2, 3, 4];
const SPANS = POINTS.flatMap((start) => POINTS.slice(start).map((end) => [start, end]));
const members = ([start, end]) => POINTS.slice(start, end);

test("an interval holds its start but not its end", () => {
  for (const ends of SPANS) {
    expect(POINTS.filter((point) => contains(span(...ends), instant(point)))).toEqual(members(ends));
  }
  expect(contains(span(0, 1), instant(1, -1))).toBe(true);
});

test("two intervals overlap in just the values that both hold", () => {
  for (const a of SPANS) {
    for (const b of SPANS) {
      const shared = members(a).filter((point) => members(b).includes(point));
      const expected = shared.length ? { start: instant(shared[0]), end: instant(shared.at(-1) + 1) } : undefined;
      expect(intersection(span(...a), span(...b))).toEqual(expected);
      expect(overlaps(span(...a), span(...b))).toBe(shared.length > 0);
    }
  }
});

test("anything with compare() will do, whatever size of number it returns", () => {
  const version = (n) => ({ n, compare: (other) => (n - other.n) * 10 });
  expect(contains(interval(version(1), version(3)), version(2))).toBe(true);
  expect(contains(interval(hours(1), hours(2)), hours(2))).toBe(false);
});

test("a backwards interval is refused, also one written by hand", () => {
  const backwards = { start: instant(5), end: instant(0) };
  expect(() => span(5, 0)).toThrow(timeError("invalid", "before its start"));
  expect(() => contains(backwards, instant(1))).toThrow(timeError("invalid"));
  expect(() => overlaps(span(0, 9), backwards)).toThrow(timeError("invalid"));
});

test("values that cannot be compared are a TypeError", () => {
  expect(() => interval(0, 5)).toThrow(TypeError);
  expect(() => interval(instant(0), hours(1))).toThrow(TypeError);
  expect(() => contains(instant(1), span(0, 5))).toThrow(TypeError);
  expect(() => contains(span(0, 5), 1)).toThrow(TypeError);
});
