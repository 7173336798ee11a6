// Errors
export { type ErrorCode, TimeError } from "./error.ts";

// Durations
export { Duration, type TimeUnit } from "./duration.ts";
export { hours, microseconds, milliseconds, minutes, nanoseconds, seconds, toNanoseconds } from "./units.ts";

// Instants
export { Instant, instant } from "./instant.ts";
export { fromEpochMilliseconds, fromEpochNanoseconds, toEpochMilliseconds, toEpochNanoseconds } from "./epoch.ts";
export type { Ordering } from "./value.ts";

// Rounding
export { type RoundingMode, roundDuration, roundInstant } from "./round.ts";

// Clocks
export { type Measurement, measure, monotonic, realtime, type Stopwatch, stopwatch } from "./clock.ts";
export { type SleepOptions, sleep } from "./sleep.ts";

// Intervals
export { type Comparable, contains, type Interval, intersection, interval, overlaps } from "./interval.ts";
