import { wrongType } from "./check.ts";
import { Duration } from "./duration.ts";
import { carriedInstant, type Instant } from "./instant.ts";
import { milliseconds } from "./units.ts";

/**
 * Returns Unix time now, to the millisecond. It reads `Date.now()`, so fake timers work.
 *
 * @example
 * realtime().sec > 1700000000; // true
 */
export function realtime(): Instant {
  const ms = Date.now();
  return carriedInstant(Math.trunc(ms / 1000), (ms % 1000) * 1e6);
}

/**
 * Returns the time since an arbitrary origin, on a clock that never goes back.
 *
 * @example
 * const start = monotonic();
 * monotonic().subtract(start).sign >= 0; // true
 */
export function monotonic(): Duration {
  return milliseconds(performance.now());
}

/** Adds up the time for which it runs. */
export interface Stopwatch {
  /** Returns the time counted so far. */
  elapsed(): Duration;
  /** Goes on counting. Does nothing while it runs. */
  start(): void;
  /** Pauses. Does nothing while it is stopped. */
  stop(): void;
  /** Goes back to zero, and stays running or stopped. */
  reset(): void;
}

/**
 * Returns a stopwatch on the monotonic clock, already running.
 *
 * @example
 * const watch = stopwatch();
 * watch.stop();
 * watch.reset();
 * watch.elapsed(); // PT0S
 */
export function stopwatch(): Stopwatch {
  let banked = new Duration(0, 0);
  let runningSince: Duration | undefined = monotonic();
  const elapsed = (): Duration => (runningSince ? banked.add(monotonic().subtract(runningSince)) : banked);
  return {
    elapsed,
    start(): void {
      runningSince ??= monotonic();
    },
    stop(): void {
      banked = elapsed();
      runningSince = undefined;
    },
    reset(): void {
      banked = new Duration(0, 0);
      runningSince &&= monotonic();
    },
  };
}

/** What a function returned, and how long it took. */
export interface Measurement<T> {
  /** What the function returned, or what its promise resolved to. */
  readonly result: T;
  /** The time taken, on the monotonic clock. */
  readonly elapsed: Duration;
}

/**
 * Calls a function and times it. Where it returns a promise, so does `measure`, and the wait counts.
 *
 * @example
 * measure(() => 6 * 7).result; // 42
 * (await measure(async () => "done")).result; // "done"
 */
export function measure<T>(fn: () => PromiseLike<T>): Promise<Measurement<T>>;
export function measure<T>(fn: () => T): Measurement<T>;
export function measure(fn: () => unknown): Measurement<unknown> | Promise<Measurement<unknown>> {
  if (typeof fn !== "function") wrongType(fn, "a function");
  const { elapsed } = stopwatch();
  const finish = (result: unknown): Measurement<unknown> => ({ result, elapsed: elapsed() });
  const returned = fn();
  const isPromise = typeof (returned as PromiseLike<unknown> | undefined)?.then === "function";
  return isPromise ? Promise.resolve(returned).then(finish) : finish(returned);
}
