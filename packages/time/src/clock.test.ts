import { instant, measure, milliseconds, monotonic, realtime, seconds, stopwatch } from "@orrery/time";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

test.each([
  [1700000000123, instant(1700000000, 123e6)],
  [-1, instant(-1, 999e6)],
  [-1000, instant(-1)],
])("realtime follows Date.now() at %d", (ms, expected) => {
  vi.setSystemTime(ms);
  expect(realtime()).toEqual(expected);
});

test("monotonic goes on when the wall clock is set back", () => {
  const start = monotonic();
  vi.setSystemTime(0);
  vi.advanceTimersByTime(250);
  expect(monotonic().subtract(start)).toEqual(milliseconds(250));
});

test("monotonic never goes back on the real clock", () => {
  vi.useRealTimers();
  const readings = Array.from({ length: 5000 }, monotonic);
  expect(readings.findIndex((reading, i) => i > 0 && reading.compare(readings[i - 1]) < 0)).toBe(-1);
});

describe("a stopwatch", () => {
  /** Calls each named method, and waits each number of seconds. */
  function after(...steps) {
    const watch = stopwatch();
    for (const step of steps) {
      if (typeof step === "number") vi.advanceTimersByTime(step * 1000);
      else watch[step]();
    }
    return watch.elapsed();
  }

  test("starts running", () => expect(after(3)).toEqual(seconds(3)));
  test("counts only while it runs", () => expect(after(1, "stop", 2, "start", 4)).toEqual(seconds(5)));
  test("ignores a second start", () => expect(after(1, "start", 2)).toEqual(seconds(3)));
  test("ignores a second stop", () => expect(after(1, "stop", 2, "stop", 4)).toEqual(seconds(1)));
  test("runs on after a reset", () => expect(after(1, "stop", "start", 2, "reset", 4)).toEqual(seconds(4)));
  test("stays stopped after a reset", () => expect(after(1, "stop", "reset", 2)).toEqual(seconds(0)));
});

describe("measure", () => {
  test("gives a plain result at once", () => {
    const measured = measure(() => {
      vi.advanceTimersByTime(40);
      return null;
    });
    expect(measured).toEqual({ result: null, elapsed: milliseconds(40) });
  });

  test("counts the wait for a promise", async () => {
    const measured = measure(() => new Promise((resolve) => setTimeout(resolve, 70, "done")));
    await vi.advanceTimersByTimeAsync(70);
    expect(await measured).toEqual({ result: "done", elapsed: milliseconds(70) });
  });

  test("passes failures on", async () => {
    expect(() => measure(() => JSON.parse("{"))).toThrow(SyntaxError);
    await expect(measure(async () => JSON.parse("{"))).rejects.toThrow(SyntaxError);
  });

  test("wants a function, not a promise that has already started", () => {
    expect(() => measure(Promise.resolve())).toThrow(/expected a function/);
  });
});
