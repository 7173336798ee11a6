import { Instant } from "@orrery/time";
import { checkString, fail, show } from "@orrery/time/internal";
import { checkFileSize } from "@orrery/tzif/internal";
import { type LeapSecondEntry, type LeapSecondTable, leapGaps } from "./leap-seconds.ts";

/** From 1900, where NTP counts from, to 1970. */
const NTP_TO_UNIX = 2_208_988_800;

/**
 * Reads the `leap-seconds.list` that IERS and IANA publish. Only its data lines are needed, and a list that has
 * expired is no error.
 *
 * @example
 * parseLeapSecondsList("2272060800 10\n2287785600 11 # 1 Jul 1972").entries.length; // 2
 */
export function parseLeapSecondsList(text: string): LeapSecondTable {
  checkFileSize(checkString(text, "the leap-second list").length, "the leap-second list");
  const entries: LeapSecondEntry[] = [];
  const lineNumbers: number[] = [];
  let expires: Instant | undefined;
  let position = 0;

  for (const [index, whole] of text.split(/(?<=\n|\r(?!\n))/).entries()) {
    const line = whole.trim();
    const data = /^(\d{1,15})\s+(-?\d{1,6})\s*(?:#|$)/.exec(line);
    const expiry = /^#@\s*(\d{1,15})(?!\d)/.exec(line);
    if (data) {
      entries.push({ at: fromNtp(data[1]), offset: Number(data[2]) + 0 });
      lineNumbers.push(index + 1);
    } else if (expiry) {
      expires = fromNtp(expiry[1]);
    } else if (line && !line.startsWith("#")) {
      fail("parse", `expected NTP seconds and TAI − UTC on line ${index + 1}, got ${show(line)}`, position);
    }
    position += whole.length;
  }
  leapGaps(entries, (index) => `line ${lineNumbers[index]}`);
  return expires ? { entries, expires } : { entries };
}

function fromNtp(digits: string | undefined): Instant {
  return new Instant(Number(digits) - NTP_TO_UNIX, 0);
}
