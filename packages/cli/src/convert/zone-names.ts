import { scaleZones, type TimeZone, type ZoneSource } from "@orrery/chrono";
import { ABBREVIATIONS } from "../abbreviations.ts";

/** Matches the name of a timescale other than UTC. */
export const SCALE: string = `(?:${scaleZones
  .names()
  .filter((name) => name !== "UTC")
  .join("|")})`;

/** Matches UTC's names. */
export const UNIVERSAL = "(?:UTC?|GMT|utc|gmt)";

/** Matches a zone's abbreviation. Only the best known count in lower case, since many are also words. */
export const ABBREVIATION: string = `(?:${ABBREVIATIONS.join("|")}|[ecmp][sd]t|ces?t)`;

/** Matches what has the shape of an IANA name, whether or not there is such a zone. */
export const PLACE: string =
  "(?:(?:Africa|America|Antarctica|Arctic|Asia|Atlantic|Australia|Brazil|Canada|Chile|Etc|Europe|Indian|Mexico|Pacific|US)" +
  "(?:/[A-Za-z][\\w+-]{0,30}){1,2}|[ECMP]ST\\d[ECMP]DT)";

/** Returns a function that looks up words from a log. Most are no zone, so it learns the names once. */
export function zoneLookup(zones: ZoneSource): (word: string) => TimeZone | undefined {
  let names: Set<string> | undefined;
  // "[Japan]" is a zone, but "[factory]" is the name of a thread.
  const key = (name: string): string => (/\/|^utc$/i.test(name) ? name.toLowerCase() : name);
  return (word) => {
    names ??= new Set(zones.names().map(key));
    return names.has(key(word)) ? zones.get(word) : undefined;
  };
}
