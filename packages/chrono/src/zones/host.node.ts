// The host's zones where there is a file system.
import { readlinkSync } from "node:fs";
import { dirname, isAbsolute, resolve } from "node:path";
import type { TimeError } from "@orrery/time";
import { fail, remember, show } from "@orrery/time/internal";
import { attempt, environment, readTzifFile, zoneFromFile } from "./files.ts";
import { posixZone } from "./from-data.ts";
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

const LOCALTIME = "/etc/localtime";

/** `now()` asks for the local zone on every call, so what a path or a rule gave is kept. */
const settings: Map<string, TimeZone | undefined> = /* @__PURE__ */ new Map();

/** Returns the zone that the host is set to; `find` looks a name up in `source`. */
export function hostLocalZone(source: ZoneSource | undefined, find: Find): TimeZone {
  // A line of an environment file that was saved on Windows leaves a carriage return.
  const setting = environment("TZ")?.trim().replace(/^:/, "");
  if (setting === "") return UTC;
  if (setting !== undefined && !isAbsolute(setting)) {
    // Learning again that the host has no zone of a rule's name would be slow.
    return (source ? undefined : settings.get(setting)) ?? find(setting) ?? ruleZone(setting);
  }

  const zone = fileZone(setting ?? LOCALTIME);
  // A source that was asked for is trusted over the file, which may be stale.
  if (zone) return (source && find(zone.name)) ?? zone;
  if (setting) fail("unknown-zone", `TZ is ${show(setting)}, which is no TZif file`);
  return intlLocalZone(find);
}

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
  // Many hosts have no /etc/localtime. Any other missing file is an error, which the user may yet mend.
  if (!bytes) return path === LOCALTIME ? remember(settings, path, undefined, 16) : undefined;
  const zone = zoneFromFile(nameOfFile(path), path, bytes);
  if (isMountedOver(zone)) return remember(settings, path, zoneFromFile(path.slice(-255), path, bytes), 16);
  return remember(settings, path, zone.name === "UTC" ? UTC : zone, 16);
}

/** A container's /etc/localtime links to UTC, so mounting the host's there puts another zone under that name. */
function isMountedOver({ name, rules }: TimeZone): boolean {
  // July, since London is on UTC in winter.
  return /^(?:Etc\/)?UTC$/.test(name) && rules.at(1_720_000_000).offset !== 0;
}

/** Follows links only until one is in a zoneinfo folder, so that a link there keeps its own name. */
function nameOfFile(path: string): string {
  let hop: string | undefined = path;
  for (let hops = 0; hop !== undefined && hops < 8; hops++) {
    const name = /^.*\/zoneinfo[^/]*\/(?:posix\/|right\/)?(?!localtime$)(.+)$/.exec(hop.replaceAll("\\", "/"))?.[1];
    if (name) return name;
    hop = linkTarget(hop);
  }
  return path.slice(-255);
}

function linkTarget(path: string): string | undefined {
  return attempt(() => resolve(dirname(path), readlinkSync(path)));
}
