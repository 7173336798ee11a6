import { getEventListeners } from "node:events";
import { hours, microseconds, milliseconds, seconds, sleep } from "@orrery/time";
import { afterEach, beforeEach, expect, test, vi } from "vitest";

beforeEach(() => void vi.useFakeTimers());
afterEach(() => {
  vi.restoreAllMocks();
  vi.useRealTimers();
});

/** Starts a sleep, and returns a function that lets time pass and says whether it has ended. */
function sleeping(duration, options) {
  let hasEnded = false;
  sleep(duration, options).then(() => {
    hasEnded = true;
  });
  return (ms) => vi.advanceTimersByTimeAsync(ms).then(() => hasEnded);
}

test("it ends when the time is up, and not before", async () => {
  const pass = sleeping(seconds(2));
  expect([await pass(1999), await pass(1)]).toEqual([false, true]);
});

test("a fraction of a millisecond rounds up", async () => {
  const pass = sleeping(microseconds(1001));
  expect([await pass(1), await pass(1)]).toEqual([false, true]);
});

test("it waits longer than one timer can", async () => {
  const pass = sleeping(hours(2400));
  expect([await pass(1), await pass(2400 * 36e5 - 2), await pass(1)]).toEqual([false, false, true]);
});

test("no time, or less, ends at once", async () => {
  expect(await sleeping(seconds(0))(0)).toBe(true);
  expect(await sleeping(seconds(-5))(0)).toBe(true);
});

test("a timer that fires early is set again", async () => {
  const pass = sleeping(milliseconds(10));
  const now = performance.now.bind(performance);
  vi.spyOn(performance, "now").mockImplementation(() => now() - 0.5);
  expect([await pass(10), await pass(1)]).toEqual([false, true]);
});

test("it is never early on the real clock", async () => {
  vi.useRealTimers();
  for (let i = 0; i < 20; i++) {
    const start = performance.now();
    await sleep(milliseconds(1.5));
    expect(performance.now() - start).toBeGreaterThanOrEqual(1.5);
  }
});

test("an abort rejects with its reason, and leaves no timer", async () => {
  const controller = new AbortController();
  const reason = new Error("shutting down");
  const sleeper = sleep(hours(2400), { signal: controller.signal });
  await vi.advanceTimersByTimeAsync(2 ** 31 + 5);
  controller.abort(reason);
  await expect(sleeper).rejects.toBe(reason);
  expect(vi.getTimerCount()).toBe(0);
});

test("a signal that is already aborted rejects, even with no time to wait", async () => {
  await expect(sleep(seconds(0), { signal: AbortSignal.abort() })).rejects.toMatchObject({ name: "AbortError" });
  expect(vi.getTimerCount()).toBe(0);
});

test("a finished sleep leaves no listener on its signal", async () => {
  const { signal } = new AbortController();
  expect(await sleeping(seconds(1), { signal })(1000)).toBe(true);
  expect(getEventListeners(signal, "abort")).toEqual([]);
});

test.each([
  ["bare milliseconds", [1000]],
  ["an unknown option", [seconds(1), { abort: true }]],
  ["a controller for a signal", [seconds(1), { signal: new AbortController() }]],
])("%s is a TypeError", async (_, args) => {
  await expect(async () => sleep(...args)).rejects.toThrow(TypeError);
});
