import { type Period, sumPeriods } from "@orrery/datetime";
import { PERIOD_FIELDS } from "@orrery/datetime/internal";
import { fail, fractionText, show } from "@orrery/time/internal";
import { fieldLength, inNanoseconds } from "./duration.ts";
import { type Amount, readAmounts } from "./read.ts";

/**
 * Reads a period, as ISO 8601 or as people write it. A fraction of a time field goes to the smaller ones, and that of
 * a second to `nanoseconds`.
 *
 * @example
 * parsePeriod("1 month 3 days"); // { months: 1, days: 3 }
 * parsePeriod("-P1DT1.5H"); // { days: -1, hours: -1, minutes: -30 }
 */
export function parsePeriod(text: string): Period {
  return sumPeriods(...readAmounts(text).map((amount) => toPeriod(amount, text)));
}

function toPeriod(amount: Amount, text: string): Period {
  const { field, sign, whole, fraction } = amount;
  if (!Number.isSafeInteger(Number(whole)))
    fail("out-of-range", `the ${field} of ${show(text)} are past the limit of 2^53`);
  const period: Partial<Record<keyof Period, number>> = { [field]: sign * Number(whole) };
  if (!Number(fraction)) return period;

  const length = fieldLength(field) ?? fail("invalid", `${show(text)} has a fraction of ${field}, whose length varies`);
  let rest = inNanoseconds({ ...amount, whole: "" }, length);
  for (const smaller of ["minutes", "seconds", "nanoseconds"] as const) {
    const unit = fieldLength(smaller) as bigint;
    if (rest / unit) period[smaller] = (period[smaller] ?? 0) + Number(rest / unit);
    rest %= unit;
  }
  return period;
}

/**
 * Writes a period as ISO 8601. Fields under a second become its fraction; where signs are mixed, each field has its own.
 *
 * @example
 * formatPeriod({ years: 1, days: 2, hours: 3 }); // "P1Y2DT3H"
 * formatPeriod({ months: 1, days: -1 }); // "P1M-1D"
 */
export function formatPeriod(period: Period): string {
  const checked = sumPeriods(period);
  const counts = PERIOD_FIELDS.slice(0, 6).map((field) => BigInt(checked[field] ?? 0));
  const nsec = PERIOD_FIELDS.slice(6).reduce(
    (sum, field) => sum + BigInt(checked[field] ?? 0) * (fieldLength(field) as bigint),
    0n,
  );
  const all = [...counts, nsec];
  const flip = all.some((count) => count < 0n) && all.every((count) => count <= 0n) ? -1n : 1n;

  const parts = counts.map((count, i) => (count ? `${count * flip}${"YMWDHM"[i]}` : ""));
  const date = parts.slice(0, 4).join("");
  const time = parts.slice(4).join("") + (nsec || !parts.some(Boolean) ? secondsText(nsec * flip) : "");
  return `${flip < 0n ? "-" : ""}P${date}${time && `T${time}`}`;
}

function secondsText(nsec: bigint): string {
  return nsec < 0n
    ? `-${secondsText(-nsec)}`
    : `${nsec / 1_000_000_000n}${fractionText(Number(nsec % 1_000_000_000n))}S`;
}
