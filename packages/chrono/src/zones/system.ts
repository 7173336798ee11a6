import { readdirSync, realpathSync, statSync } from "node:fs";
import { join, sep } from "node:path";
import { checkString, fail, remember, show } from "@orrery/time/internal";
import { checkFileSize } from "@orrery/tzif/internal";
import { parseLeapSecondsList } from "../timescales/leap-list.ts";
import type { LeapSecondTable } from "../timescales/leap-seconds.ts";
import { attempt, environment, readStart, readTzifFile, zoneFromFile } from "./files.ts";
import { checkZoneName, sameName } from "./name.ts";
import type { ZoneSource } from "./source.ts";
import type { TimeZone } from "./zone.ts";

/** Where Linux, the BSDs, macOS, Solaris and NixOS keep their zones. Windows has none. */
const USUAL_FOLDERS: readonly string[] = [
  "/usr/share/zoneinfo",
  "/var/db/timezone/zoneinfo",
  "/usr/share/lib/zoneinfo",
  "/usr/lib/zoneinfo",
  "/etc/zoneinfo",
];

/** Entries at the top of a folder that repeat other zones. `get` finds them, but `names` leaves them out. */
const COPIES: readonly string[] = ["posix", "right", "localtime", "posixrules"];

/**
 * Returns the zones in a folder of TZif files: by default `TZDIR`, else the host's usual one. A folder that is not
 * there has no zones, and no name or link leads outside it.
 *
 * @example
 * systemZones().get("Europe/Atlantis"); // undefined
 */
export function systemZones(directory?: string): ZoneSource {
  const folder = directory === undefined ? defaultFolder() : checkString(directory, "the directory");
  const root = folder ? attempt(() => realpathSync(folder)) : undefined;
  const zones = new Map<string, TimeZone>();
  let names: readonly string[] | undefined;
  const version = root && readVersion(root);
  return {
    get(name: string): TimeZone | undefined {
      const known = zones.get(checkZoneName(name));
      if (known || !root) return known;
      const zone = readZone(root, name);
      return zone && remember(zones, name, zone, 1024);
    },
    names(): string[] {
      // Listing opens every file, and `tz` asks for the list whenever a name is unknown.
      names ??= root ? listZones(root, "").sort() : [];
      return [...names];
    },
    ...(version ? { version } : {}),
  };
}

/**
 * Reads the host's `leap-seconds.list`, or the one at `path`, to pass to `setLeapSeconds`.
 *
 * @example
 * const useHostList = () => setLeapSeconds(systemLeapSeconds());
 */
export function systemLeapSeconds(path?: string): LeapSecondTable {
  const file = path === undefined ? defaultLeapList() : checkString(path, "the path");
  const bytes = readStart(file) ?? fail("invalid", `cannot read a leap-second list at ${show(file)}`);
  checkFileSize(bytes.length, "the leap-second list");
  const encoding = bytes[0] === 0xff ? "utf-16le" : bytes[0] === 0xfe ? "utf-16be" : "utf-8";
  return parseLeapSecondsList(new TextDecoder(encoding).decode(bytes));
}

function defaultFolder(): string | undefined {
  return environment("TZDIR") || USUAL_FOLDERS.find((folder) => attempt(() => statSync(folder).isDirectory()));
}

function defaultLeapList(): string {
  const folder = defaultFolder() ?? fail("invalid", "this host has no zoneinfo folder; pass a leap-second list's path");
  return join(folder, "leap-seconds.list");
}

function readZone(root: string, name: string): TimeZone | undefined {
  // Matching each part against a listing gives its true spelling on any file system, and never matches "..".
  const parts: string[] = [];
  for (const asked of name.split("/")) {
    const entries = attempt(() => readdirSync(join(root, ...parts))) ?? [];
    const part = entries.includes(asked) ? asked : entries.find((entry) => sameName(entry, asked));
    if (part === undefined) return undefined;
    parts.push(part);
  }
  const spelt = parts.join("/");
  const bytes = readInside(root, spelt);
  return bytes && zoneFromFile(spelt, join(root, spelt), bytes);
}

function readInside(root: string, name: string, limit?: number): Uint8Array | undefined {
  const path = attempt(() => realpathSync(join(root, name)));
  return path?.startsWith(join(root, sep)) ? readTzifFile(path, limit) : undefined;
}

function listZones(root: string, prefix: string): string[] {
  const entries = attempt(() => readdirSync(join(root, prefix), { withFileTypes: true })) ?? [];
  return entries.flatMap((entry) => {
    const name = prefix + entry.name;
    if (COPIES.includes(name)) return [];
    if (entry.isDirectory()) return listZones(root, `${name}/`);
    return readInside(root, name, 4) ? [name] : [];
  });
}

function readVersion(root: string): string | undefined {
  const start = readStart(join(root, "tzdata.zi"), 64) ?? readStart(join(root, "+VERSION"), 64);
  return start && /^(?:# version )?(\d{4}[a-z]+)/.exec(String.fromCharCode(...start))?.[1];
}
