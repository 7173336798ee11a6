// The host's zones where there is a file system.
import { readlinkSync } from "node:fs";
import { isAbsolute } from "node:path";
import type { TimeError } from "@orrery/time";
import { fail, remember, show } from "@orrery/time/internal";
import { attempt, environment, readTzifFile } from "./files.ts";
import { posixZone, zoneFromTzif } from "./from-data.ts";
import { intlZone } from "./intl.ts";
import { intlLocalZone } from "./intl-local.ts";
import { UTC } from "./scale-zones.ts";
import type { ZoneSource } from "./source.ts";
import { systemZones } from "./system.ts";
import type { TimeZone } from "./zone.ts";

type Find = (name: string) => TimeZone | undefined;

let system: { readonly tzdir: string | undefined; readonly zones: Map<string, TimeZone>; readonly source: ZoneSource };

/** Returns a zone from the host's zoneinfo folder where it is there, else from `Intl`. */
export function hostZone(name: string): TimeZone | undefined {
  const tzdir = environment("TZDIR");
  if (!system || system.tzdir !== tzdir) system = { tzdir, zones: new Map(), source: systemZones() };
  const known = system.zones.get(name);
  if (known) return known;
  const zone = system.source.get(name) ?? intlZone(name);
  return zone && remember(system.zones, name, zone, 1024);
}

/** Returns the zone that the host is set to; `find` looks a name up in `source`. */
export function hostLocalZone(source: ZoneSource | undefined, find: Find): TimeZone {
  const setting = environment("TZ")?.replace(/^:/, "");
  if (setting === "") return UTC;
  if (setting !== undefined && !isAbsolute(setting)) return find(setting) ?? ruleZone(setting);

  const zone = fileZone(setting ?? "/etc/localtime");
  // A source that was asked for is trusted over the file, which may be stale.
  if (zone) return (source && find(zone.name)) ?? zone;
  if (setting) fail("unknown-zone", `TZ is ${show(setting)}, which is no TZif file`);
  return intlLocalZone(find);
}

/** `now()` asks for the local zone on every call, so what a path or a rule gave is kept. */
const settings: Map<string, TimeZone | undefined> = /* @__PURE__ */ new Map();

function ruleZone(rule: string): TimeZone {
  try {
    return settings.get(rule) ?? (remember(settings, rule, posixZone(rule), 16) as TimeZone);
  } catch (error) {
    fail(
      "unknown-zone",
      `TZ is ${show(rule)}, which is no known zone and no POSIX rule: ${(error as TimeError).message}`,
    );
  }
}

function fileZone(path: string): TimeZone | undefined {
  if (settings.has(path)) return settings.get(path);
  const bytes = readTzifFile(path);
  const name = nameInZoneinfo(path) ?? nameInZoneinfo(attempt(() => readlinkSync(path)) ?? "") ?? path.slice(-255);
  return remember(settings, path, bytes && (name === "UTC" ? UTC : zoneFromTzif(name, bytes)), 16);
}

function nameInZoneinfo(path: string): string | undefined {
  return /^.*\/zoneinfo[^/]*\/(?:posix\/|right\/)?(.+)$/.exec(path.replaceAll("\\", "/"))?.[1];
}
