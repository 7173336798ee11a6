import type { Period } from "@orrery/datetime";
import { type Duration, nanoseconds, type TimeUnit } from "@orrery/time";
import { checkDuration, fail, fractionText, show, unitLength } from "@orrery/time/internal";
import { type Amount, readAmounts } from "./read.ts";

/** Returns the nanoseconds in a period's field, or `undefined` where that depends on the calendar. */
export function fieldLength(field: keyof Period): bigint | undefined {
  const isDateField = field === "years" || field === "months" || field === "weeks" || field === "days";
  return isDateField ? undefined : BigInt(unitLength(field.slice(0, -1) as TimeUnit));
}

/** Returns an amount in nanoseconds, rounded to the nearest, where its unit has the given length. */
export function inNanoseconds({ sign, whole, fraction }: Amount, length: bigint): bigint {
  const scale = 10n ** BigInt(fraction.length);
  return BigInt(sign) * ((BigInt(whole + fraction) * length + scale / 2n) / scale);
}

/**
 * Reads a duration, as ISO 8601 or as people write it. Days are refused, since their length varies; see `parsePeriod`.
 *
 * @example
 * parseDuration("1h30m"); // PT1H30M
 * parseDuration("1.5 hours"); // PT1H30M
 * parseDuration("-PT0.5S"); // -PT0.5S
 */
export function parseDuration(text: string): Duration {
  let total = 0n;
  for (const amount of readAmounts(text)) {
    const length = fieldLength(amount.field);
    if (!length && Number(amount.whole + amount.fraction)) {
      fail("invalid", `${show(text)} has ${amount.field}, whose length varies; write hours, or use parsePeriod`);
    }
    total += inNanoseconds(amount, length ?? 0n);
  }
  return nanoseconds(total);
}

/**
 * Writes a duration for people, losslessly. Its `toString` writes ISO 8601.
 *
 * @example
 * formatDuration(minutes(90)); // "1h 30m"
 * formatDuration(milliseconds(-61500)); // "-1m 1.5s"
 * formatDuration(microseconds(2500)); // "2.5ms"
 */
export function formatDuration(duration: Duration): string {
  const { sec, nsec } = checkDuration(duration).abs();
  const sign = duration.sign < 0 ? "-" : "";
  if (sec > 0 || nsec === 0) {
    // The fields are those of ISO 8601, set apart.
    return (
      sign +
      `${duration.abs()}`
        .slice(2)
        .toLowerCase()
        .replace(/[hm](?=\d)/g, "$& ")
    );
  }
  const [unit, length] =
    nsec >= 1e6 ? (["ms", 1e6] as const) : nsec >= 1e3 ? (["µs", 1e3] as const) : (["ns", 1] as const);
  return sign + Math.floor(nsec / length) + fractionText((nsec % length) * (1e9 / length)) + unit;
}
