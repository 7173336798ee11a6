import { UTC } from "@orrery/chrono";
import { fromInstant } from "@orrery/datetime";
import { parseEpochSeconds, parseIso } from "@orrery/format";
import { fromEpochNanoseconds, toEpochNanoseconds } from "@orrery/time";
import type { Reading } from "./formats.ts";
import { attempt, type Choice, isTimeError, Refusal } from "./refusal.ts";

const COUNT = /^(@?)([+−-]?\d{1,30})(\.\d+)?\s*([mun]?s)?$/i;

/** The seconds until the year 5138 have 11 digits. A longer count is more likely in a smaller unit. */
const MOST_DIGITS = 11;

const UNITS: Readonly<Record<string, { readonly name: string; readonly nanoseconds: bigint }>> = {
  s: { name: "seconds", nanoseconds: 1_000_000_000n },
  ms: { name: "milliseconds", nanoseconds: 1_000_000n },
  us: { name: "microseconds", nanoseconds: 1_000n },
  ns: { name: "nanoseconds", nanoseconds: 1n },
};

/** Reads a count since 1970, such as `1700000000.5` or `1700000000500 ms`. Other text gives `undefined`. */
export function readUnixTime(text: string): Reading | undefined {
  const match = COUNT.exec(text.replace(/[µμ]/, "u").replace("−", "-"));
  if (!match) return undefined;
  const [, at, whole = "", fraction = "", unit] = match;
  if (at || unit) return inUnit(whole, fraction, unit?.toLowerCase() ?? "s");

  const dates = fraction ? [] : asDate(whole);
  const isLong = whole.replace(/\D/, "").length > MOST_DIGITS;
  if (!isLong && dates.length === 0) return inUnit(whole, fraction, "s");
  const counts = (isLong ? Object.keys(UNITS) : ["s"]).flatMap((symbol) => {
    const reading = attempt(() => inUnit(whole, fraction, symbol));
    if (isTimeError(reading)) return [];
    return { text: `${text} ${symbol}`, meaning: `${reading.format}, in the year ${reading.value.year}` };
  });
  if (counts.length === 0) throw new Refusal("That number is past the year 999,999 in any unit.");
  throw new Refusal("That number is ambiguous. Which do you mean?", [...dates, ...counts]);
}

function inUnit(whole: string, fraction: string, symbol: string): Reading {
  const { name, nanoseconds } = UNITS[symbol] as (typeof UNITS)[string];
  const billionths = toEpochNanoseconds(parseEpochSeconds(`0${fraction}`));
  const part = ((whole.startsWith("-") ? -billionths : billionths) * nanoseconds) / 1_000_000_000n;
  return { value: fromInstant(fromEpochNanoseconds(BigInt(whole) * nanoseconds + part), UTC), format: `Unix ${name}` };
}

/** Returns the date that bare digits spell, if they do: a year, or `20240310` and maybe a time. */
function asDate(digits: string): Choice[] {
  if (!/^(?:\d{4}|\d{8}|\d{12}|\d{14})$/.test(digits)) return [];
  const text = digits
    .padEnd(8, "01")
    .replace(/^(....)(..)(..)/, "$1-$2-$3 ")
    .trim();
  return isTimeError(attempt(() => parseIso(text, { defaultZone: UTC }))) ? [] : [{ text, meaning: "a date" }];
}
