import { localZone, type TimeZone, type ZoneSource } from "@orrery/chrono";
import { combine, type DateTime, type Disambiguation, dateOf, fromInstant, fromMoment, nowUtc } from "@orrery/datetime";
import { POSIX, parse, parseEpochSeconds, parseIso, parseRfc2822, parseTime } from "@orrery/format";
import { martianBusiness } from "@orrery/mbc";
import { show } from "@orrery/time/internal";
import { isTimeError, UsageError } from "../failure.ts";
import { calendarOf, leapSecondAfter } from "../leap-second.ts";
import { openZones, readZone, refuseName } from "./zone.ts";

/** The flags that say how to read a time. */
export interface ReadFlags {
  readonly from?: string;
  readonly zoneinfo?: string;
  readonly disambiguation?: Disambiguation;
}

/** Those flags, with their zones looked up. */
export interface Reading {
  readonly zones: ZoneSource;
  readonly from: TimeZone | undefined;
  readonly disambiguation: Disambiguation | undefined;
}

/** A time that the user gave. */
export interface When {
  /** In the zone that it was given in, with a second 60 as 59. */
  readonly value: DateTime;
  /** The same, but in TAI where it is in a leap second. */
  readonly exact: DateTime;
}

/** Looks up the zones that flags name. */
export function readingOf({ from, zoneinfo, disambiguation }: ReadFlags): Reading {
  const zones = openZones(zoneinfo);
  return { zones, from: from === undefined ? undefined : readZone(from, zones), disambiguation };
}

/** A second 60, after an extended or a basic time. An offset never has one, so any match is the time's. */
const SECOND_60: RegExp = /\d\s*:\s*\d\d\s*:\s*60|[T\s]\d{4}60(?!\d)/i;

/**
 * Reads a WHEN: `now`, ISO 8601, RFC 2822, what `date` prints, a time today, or `@seconds`. With no zone of its own it
 * is in `--from`, or local.
 */
export function readWhen(argument: string, reading: Reading): When {
  const text = argument.trim();
  const value = readValue(text, reading);
  return { value, exact: value.second === 59 && SECOND_60.test(text) ? leapSecondAfter(value) : value };
}

function readValue(text: string, reading: Reading): DateTime {
  const home = (): TimeZone => reading.from ?? localZone(reading.zones);
  const now = (): DateTime => fromMoment(nowUtc(), home(), calendarOf(home()));
  if (/^now$/i.test(text)) return now();
  if (text.startsWith("@")) return fromInstant(parseEpochSeconds(text.slice(1)), home(), calendarOf(home()));
  if (/^\d{9,}(?:\.\d+)?$/.test(text)) {
    throw new UsageError(`${show(text)} is a bare number; write Unix time in seconds, after an @`);
  }
  if (/^[-+−]?\d{4}/.test(text)) return readIso(text.replace(/ ([a-z]+\/[\w+/-]+)$/i, "[$1]"), reading, home);
  const { disambiguation } = reading;
  if (/^\d\d?:\d\d(?::[\d.]+)?$/.test(text)) return combine(dateOf(now()), parseTime(text), home(), { disambiguation });
  if (/^[a-z]{3} [a-z]{3} +\d/i.test(text)) {
    return parse(text, /:\d\d +\d+$/.test(text) ? "%c" : POSIX, { defaultZone: home(), disambiguation });
  }
  if (/^(?:[a-z]{3,9},?\s*)?\d\d?\s*[a-z]{3}/i.test(text)) return parseRfc2822(text);
  throw new UsageError(
    `cannot read ${show(text)} as a time; write now, 2024-03-10T07:00Z, "10 Mar 2024 07:00 +0100" or @1710054000`,
  );
}

function readIso(text: string, { zones, from, disambiguation }: Reading, home: () => TimeZone): DateTime {
  const isMartian = /\bMBC$/i.test(text);
  const read = (defaultZone: TimeZone | undefined): DateTime => {
    const calendar = isMartian ? martianBusiness : defaultZone && calendarOf(defaultZone);
    return parseIso(text, { zones, defaultZone, disambiguation, calendar });
  };
  try {
    // The host's zone may be set wrongly, and --from may be on Mars, so neither is brought in unless it is needed.
    return read(undefined);
  } catch (error) {
    if (!isTimeError(error)) throw error;
    const name = error.code === "unknown-zone" && /\[!?(.+?)\]/.exec(text)?.[1];
    if (name) refuseName(name, zones);
    if (error.code === "insufficient" || from) return read(home());
    throw error;
  }
}
