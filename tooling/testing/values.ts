// Short ways to write values in tests. Zones come from tzdb, so that no test depends on the host's data.
import { type TimeZone, tz, UTC } from "@orrery/chrono";
import type { DateTime } from "@orrery/datetime";
import { parseIso } from "@orrery/format";
import { tzdb } from "@orrery/tzdb";

/** Returns an embedded zone. */
export function zone(name: string): TimeZone {
  return tz(name, tzdb);
}

/** Reads ISO 8601 text, in UTC unless it says otherwise. */
export function at(text: string): DateTime {
  return parseIso(text, { defaultZone: UTC, zones: tzdb });
}

/** Drops a period's fields that are 0, but keeps a −0, so that a comparison catches it. */
export function nonZero(period: object): object {
  return Object.fromEntries(Object.entries(period).filter(([, amount]) => !Object.is(amount, 0)));
}
