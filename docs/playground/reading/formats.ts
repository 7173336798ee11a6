// The formats that have a date in them, and which of them a text fits.
import { MTC, type TimeZone } from "@orrery/chrono";
import type { DateTime, Disambiguation } from "@orrery/datetime";
import { type ParseOptions, parse, parseHttpDate, parseIso, parseRfc2822 } from "@orrery/format";
import { martianBusiness } from "@orrery/mbc";
import type { TimeError } from "@orrery/time";
import { guessLayouts } from "./guess-layouts.ts";
import { withLeapSecond } from "./leap-second.ts";
import { asRefusal, attempt, explain, isTimeError, Refusal } from "./refusal.ts";
import { ZONES } from "./zone.ts";

/** A time, and the name of the format that it was read by. */
export interface Reading {
  readonly value: DateTime;
  readonly format: string;
}

interface Format {
  readonly name: string;
  read(text: string, options: ParseOptions): DateTime;
}

/** What one format makes of a text. A wall time in a gap or an overlap has both an error and two readings. */
interface Outcome {
  readonly readings: readonly Reading[];
  readonly error?: TimeError;
}

const SIDES: readonly Disambiguation[] = ["earlier", "later"];

/** A format that fails within its first few characters says nothing of what was meant. */
const LEAST_REACH = 4;

const ISO: Format = { name: "ISO 8601", read: parseIso };
const MAIL: Format = { name: "an RFC 2822 or HTTP date", read: (text) => parseRfc2822(text) };
const HTTP: Format = { name: "an HTTP date", read: parseHttpDate };
const MARS: Format = {
  name: "a Martian date",
  read: (text) => parseIso(text, { defaultZone: MTC, calendar: martianBusiness }),
};

function byLayout(layout: string): Format {
  function read(text: string, options: ParseOptions): DateTime {
    // An offset is from UTC, even where the assumed zone is on another timescale.
    const value = parse(text, layout, layout.includes("%z") ? { ...options, defaultZone: undefined } : options);
    if (value.year < 100) throw new Refusal("A short year is ambiguous. Write all four digits.");
    return value;
  }
  return { name: layout, read };
}

/** Reads a text by whichever format fits, and refuses it where none does or several disagree. */
export function readByFormat(text: string, assumed: TimeZone): Reading {
  const errors: TimeError[] = [];
  for (const formats of rankFormats(text)) {
    const outcomes = formats.map((format) => tryFormat(format, text, assumed));
    if (outcomes.some(({ readings }) => readings.length > 0)) return onlyReading(outcomes);
    errors.push(...outcomes.flatMap(({ error }) => error ?? []));
  }
  throw likeliest(errors, text);
}

/** Returns the formats to try, in ranks: a later rank gets its turn only where the earlier ones fail. */
function rankFormats(text: string): Format[][] {
  if (/\s(?:MTC|MBC)$/i.test(text)) return [[MARS]];
  const guesses = guessLayouts(text).map(byLayout);
  // HTTP's one form without "GMT" is also how C programs write local time, so it has no claim over the guesses.
  return /GMT$/i.test(text) ? [[ISO], [MAIL], [HTTP], guesses] : [[ISO], [MAIL], [HTTP, ...guesses]];
}

function tryFormat({ name, read }: Format, text: string, defaultZone: TimeZone): Outcome {
  const readAs = (disambiguation: Disambiguation): DateTime =>
    withLeapSecond(read(text, { defaultZone, zones: ZONES, disambiguation }), text);
  const result = attempt(() => readAs("reject"));
  if (!isTimeError(result)) return { readings: [{ value: result, format: name }] };
  const isNearChange = result.code === "ambiguous" || result.code === "nonexistent";
  const readings = (isNearChange ? SIDES : []).map((side) => ({ value: readAs(side), format: `the ${side} one` }));
  return { readings, error: result };
}

function onlyReading(outcomes: readonly Outcome[]): Reading {
  const readings = outcomes.flatMap((outcome) => outcome.readings);
  const first = readings[0] as Reading;
  if (readings.every(({ value }) => value.equals(first.value))) return first;
  const cause = outcomes.find((outcome) => outcome.readings.length > 1)?.error;
  const choices = readings.map(({ value, format }) => ({ text: String(value), meaning: format }));
  throw new Refusal(`${cause ? explain(cause) : "That is ambiguous."} Which do you mean?`, choices);
}

/** Returns the error of the format that got furthest. One with no position read the whole text. */
function likeliest(errors: readonly TimeError[], text: string): Refusal {
  const reach = (error: TimeError): number => error.position ?? Infinity;
  const error = errors.reduce((best, each) => (reach(each) > reach(best) ? each : best));
  if (reach(error) >= LEAST_REACH) return asRefusal(error, text);
  return new Refusal("That is no timestamp that this page knows. Try ISO 8601, a mail or HTTP date, or Unix seconds.");
}
