import { fail, show } from "@orrery/time/internal";
import { hostZone } from "#host";
import { checkZoneName, sameName } from "./name.ts";
import { UTC } from "./scale-zones.ts";
import { lookUp, type ZoneSource } from "./source.ts";
import type { TimeZone } from "./zone.ts";

/**
 * Returns the zone with an IANA name, in any letter case. An unknown name is an error, never UTC.
 *
 * With no source it asks the host: its zoneinfo files where it has them, else `Intl`. Hosts go stale, so pass `tzdb`
 * to get the same answer everywhere.
 *
 * @example
 * tz("europe/paris").name; // "Europe/Paris"
 * tz("America/Vancouver", tzdb).observanceAt(1797854400).offset / 3600; // -7
 */
export function tz(name: string, source?: ZoneSource): TimeZone {
  return (
    findZone(checkZoneName(name), source) ??
    fail("unknown-zone", `unknown time zone ${show(name)}; expected an IANA name such as Europe/Paris`)
  );
}

/** Looks a name up as {@link tz} does, but returns `undefined` for an unknown one. */
export function findZone(name: string, source: ZoneSource | undefined): TimeZone | undefined {
  if (name.length === 3 && sameName(name, "UTC")) return UTC;
  return source === undefined ? hostZone(name) : lookUp(source, name);
}
