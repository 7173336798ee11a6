import type { TimeZone } from "@orrery/chrono";
import { nowUtc } from "@orrery/datetime";
import { askAboutAbbreviation } from "./abbreviation.ts";
import { type Reading, readByFormat } from "./formats.ts";
import { Refusal } from "./refusal.ts";
import { readUnixTime } from "./unix-time.ts";

/** Far longer than any timestamp, and short enough that trying every format takes no time. */
const MAX_LENGTH = 200;

/** Reads any timestamp as people paste it. `assumed` is the zone of text that names none. */
export function readTimestamp(pasted: string, assumed: TimeZone): Reading {
  if (pasted.length > MAX_LENGTH) throw new Refusal(`That is over ${MAX_LENGTH} characters. Paste one timestamp.`);
  const text = unwrap(pasted);
  if (text === "" || text.toLowerCase() === "now") return { value: nowUtc(), format: "the time now" };
  if (/^@?[\d.]+\s+(?:GPS|TAI|TT|GST|BDT)$/i.test(text) && !/^\d{8}\s/.test(text)) {
    throw new Refusal("A count on a timescale is ambiguous, since its origin varies. Write a date and a time.");
  }
  try {
    return readUnixTime(text) ?? readByFormat(text, assumed);
  } catch (error) {
    throw askAboutAbbreviation(text, assumed) ?? error;
  }
}

/** Drops what comes along from JSON, a log line, a header or a web page. */
function unwrap(text: string): string {
  return text
    .replace(/[\u200b-\u200f\u202a-\u202e]/g, "")
    .trim()
    .replace(/^(?:date|expires|last-modified):\s*/i, "")
    .replace(/[,;]$/, "")
    .replace(/^["'`“‘[](.*)["'`”’\]]$/, "$1")
    .trim();
}
