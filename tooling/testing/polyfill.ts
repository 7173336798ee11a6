// temporal-polyfill, as a second opinion on arithmetic.
import type { DateTime } from "@orrery/datetime";
import { toEpochNanoseconds } from "@orrery/time";
import type { Arbitrary } from "fast-check";
import { Temporal } from "temporal-polyfill";
import { dateTimePairs } from "./arbitraries.ts";

/** Returns the polyfill's value for the same instant and zone. */
export function twin(value: DateTime): Temporal.ZonedDateTime {
  return new Temporal.ZonedDateTime(toEpochNanoseconds(value.instant), value.zone.name);
}

/** The polyfill reads the host's ICU data, so these keep to years on which every release agrees. */
export const settledPairs: Arbitrary<[DateTime, DateTime]> = dateTimePairs(1996, 2017);
