import { hostLocalZone } from "#host";
import type { ZoneSource } from "./source.ts";
import { findZone } from "./tz.ts";
import type { TimeZone } from "./zone.ts";

/**
 * Returns the zone that the host is set to, with its data from `source` where one is given.
 *
 * `TZ` decides first: a name, `:name`, a path or a POSIX rule, and UTC where it is empty. Then comes `/etc/localtime`,
 * then `Intl`. A setting that names no zone is an error, never UTC.
 *
 * @example
 * localZone(tzdb).timescale.abbreviation; // "UTC"
 */
export function localZone(source?: ZoneSource): TimeZone {
  return hostLocalZone(source, (name) => findZone(name, source));
}
