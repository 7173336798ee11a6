import { parsePosixTz, parseTzif } from "@orrery/tzif";
import { unixTransitionTimes } from "@orrery/tzif/internal";
import { utc } from "../timescales/utc.ts";
import { makeFixedZone } from "./fixed.ts";
import { type History, historyZone } from "./history.ts";
import { checkZoneName } from "./name.ts";
import { checkOffset } from "./offset.ts";
import type { Observance, TimeZone } from "./zone.ts";

/**
 * Returns the zone that a TZif file describes.
 *
 * The times in a `right/` file, which count leap seconds, become Unix time. With no footer, the last type goes on.
 *
 * @example
 * const types = [{ offset: 3600, isDst: false, abbreviation: "WAT" }];
 * const bytes = encodeTzif({ version: 2, types, transitions: [], leapSeconds: [], footer: "WAT-1" });
 * zoneFromTzif("Africa/Lagos", bytes).observanceAt(0).abbreviation; // "WAT"
 */
export function zoneFromTzif(name: string, bytes: Uint8Array): TimeZone {
  checkZoneName(name);
  const tzif = parseTzif(bytes);
  const types = tzif.types.map(({ offset, abbreviation, isDst }): Observance => ({ offset, abbreviation, isDst }));
  const history: History = {
    times: unixTransitionTimes(tzif),
    observances: [0, ...tzif.transitions.map(({ type }) => type)].map((type) => types[type] as Observance),
    rule: tzif.footer ? parsePosixTz(tzif.footer) : undefined,
  };
  return historyZone(name, () => history);
}

/**
 * Returns the zone that follows a POSIX TZ rule in every year. Its name is the rule.
 *
 * @example
 * posixZone("CET-1CEST,M3.5.0,M10.5.0/3").observanceAt(1720000000).abbreviation; // "CEST"
 */
export function posixZone(text: string): TimeZone {
  const rule = parsePosixTz(text);
  const { standard, daylight } = rule;
  checkZoneName(text);
  if (!daylight) return makeFixedZone(checkOffset(standard.offset), utc, text, standard.abbreviation);
  return historyZone(text, () => ({ times: [], observances: [], rule }));
}
