import { fromEpochNanoseconds, type Instant, toEpochNanoseconds } from "@orrery/time";
import type { Timescale } from "./timescale.ts";

/** How a timescale follows another at a steady rate. All four figures are integers, so nothing drifts. */
export interface Rate {
  /** Nanoseconds on the base scale at some moment. */
  readonly baseOrigin: bigint;
  /** Nanoseconds on this scale at that moment. */
  readonly origin: bigint;
  /** This scale counts `ticks` while the base counts `baseTicks`. */
  readonly ticks: bigint;
  readonly baseTicks: bigint;
}

/** Returns a timescale that is a linear function of another, exact to the nearest nanosecond. */
export function linearScale(name: string, abbreviation: string, body: string, base: Timescale, rate: Rate): Timescale {
  const toBase = (instant: Instant): Instant =>
    rescale(instant, rate.origin, rate.baseTicks, rate.ticks, rate.baseOrigin);
  const fromBase = (instant: Instant): Instant =>
    rescale(instant, rate.baseOrigin, rate.ticks, rate.baseTicks, rate.origin);
  return {
    name,
    abbreviation,
    body,
    toTai: (instant) => base.toTai(toBase(instant)),
    fromTai: (instant) => base.fromTai(instant).map(fromBase),
    // The base may be only approximate against TAI, and this way rounds once.
    convertTo: (scale, instant) => (scale.name === base.name ? [toBase(instant)] : undefined),
    convertFrom: (scale, instant) => (scale.name === base.name ? [fromBase(instant)] : undefined),
  };
}

function rescale(instant: Instant, from: bigint, multiplier: bigint, divisor: bigint, to: bigint): Instant {
  const doubled = (2n * (toEpochNanoseconds(instant) - from) * multiplier) / divisor;
  // Taking off the truncated half rounds to the nearest.
  return fromEpochNanoseconds(to + doubled - doubled / 2n);
}
