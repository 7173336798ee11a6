// Layouts for the timestamps that follow no standard. The clock and the zone show their shape; only the order of the
// date's fields has to be tried.
import { scaleZones } from "@orrery/chrono";

// biome-ignore format: one order to a line
const DATES: readonly string[] = [
  "%Y-%m-%d", "%Y/%m/%d", "%Y.%m.%d",
  "%d-%m-%Y", "%d/%m/%Y", "%d.%m.%Y", "%d %b %Y", "%d-%b-%Y", "%d/%b/%Y",
  "%m-%d-%Y", "%m/%d/%Y", "%b %d %Y", "%b %d, %Y", "%b %d",
];

const WEEKDAY = /^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*(,?)/i;
const CLOCK = /(T|:|,?\s(?:at\s)?)\d\d?:\d\d(:\d\d(?:([.,])\d+)?)?(\s*[ap]m\b)?(.*)/is;
// A prefix and a comment are part of the offset, as in JavaScript's "GMT+0100 (Central European Standard Time)".
const AFTER_CLOCK = /(GMT|UTC)?[+−-]\d[\d:]*(\s*\([^%]*\))?|(\d+)|([a-z][\w/+-]*)|%/gi;

/** Returns the layouts that might read a text. */
export function guessLayouts(text: string): string[] {
  const weekday = WEEKDAY.exec(text);
  const start = weekday ? `%a${weekday[1]} ` : "";
  const end = layoutFromClock(text);
  return DATES.map((date) => start + date + end);
}

function layoutFromClock(text: string): string {
  const match = CLOCK.exec(text);
  if (!match) return "";
  const [, separator, seconds, point, dayPeriod, rest = ""] = match;
  const clock = (dayPeriod ? "%I:%M" : "%H:%M") + (seconds ? ":%S" : "") + (point ? `${point}%N` : "");
  const gap = dayPeriod?.slice(0, -2);
  return separator + clock + (dayPeriod ? `${gap}%p` : "") + rest.replace(AFTER_CLOCK, specifierOf);
}

function specifierOf(token: string, prefix?: string, comment?: string, year?: string, word?: string): string {
  if (token === "%") return "%%";
  if (year) return "%Y";
  // CET and EST are also the names of zones, but after a time they are abbreviations: CET in July is still +01:00.
  if (word) return word.includes("/") || scaleZones.get(word) ? "%L" : "%Z";
  return `${prefix ?? ""}%z${comment ?? ""}`;
}
