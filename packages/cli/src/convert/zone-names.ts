// Patterns for the words that name a zone.
import { scaleZones } from "@orrery/chrono";
import { ABBREVIATIONS } from "../abbreviations.ts";

/** Matches the name of a timescale other than UTC. In lower case, most would be a program's. */
export const SCALE: string = `(?:${scaleZones
  .names()
  .filter((name) => name !== "UTC")
  .join("|")}|tai)`;

/** Matches UTC's names. */
export const UNIVERSAL = "(?:UTC?|GMT|[Uu]tc|[Gg]mt)";

/** Matches a zone's abbreviation. Only the best known count in lower case, since many are also words. */
export const ABBREVIATION: string = `(?:${ABBREVIATIONS.join("|")}|[ecmp][sd]t|ces?t)`;

/** Matches what has the shape of an IANA name, whether or not there is such a zone. */
export const PLACE: string =
  "(?:(?:Africa|America|Antarctica|Arctic|Asia|Atlantic|Australia|Brazil|Canada|Chile|Etc|Europe|Indian|Mexico|Pacific|US)" +
  "(?:/[A-Za-z][\\w+-]{0,30}){1,2}|[ECMP]ST\\d[ECMP]DT)";

/** Matches a zone as Windows and browsers spell it out: `Pacific Standard Time`. */
export const ZONE_IN_WORDS: string =
  "(?:(?:[A-Z][a-z.]{1,12} ){1,3}(?:Standard|Daylight|Summer|Mean|Universal|European)|Eastern|Central|Mountain|Pacific) Time";
