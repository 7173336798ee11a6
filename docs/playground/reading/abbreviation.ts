import { scaleZones, type TimeZone, tz } from "@orrery/chrono";
import { datetime } from "@orrery/datetime";
import { format } from "@orrery/format";
import { tzdb } from "@orrery/tzdb";
import { readByFormat } from "./formats.ts";
import { type Choice, Refusal } from "./refusal.ts";

/** The first word after the clock that is not AM or PM. */
const ABBREVIATION = /(?<=\d:\d\d[\d:.,]*\s*(?:[ap]m\s+)?)[a-z]{3,5}(?![\w/+-])/i;

/** Where an abbreviation such as IST is all that keeps a text from being read, asks which offset it stands for. */
export function askAboutAbbreviation(text: string, assumed: TimeZone): Refusal | undefined {
  const word = ABBREVIATION.exec(text)?.[0].toUpperCase();
  if (word === undefined || word === "GMT" || scaleZones.get(word)) return undefined;
  const withOffset = (offset: string): string => text.replace(ABBREVIATION, offset);
  const year = yearOf(withOffset("+0000"), assumed);
  if (year === undefined) return undefined;

  const choices: Choice[] = [...offsetsCalled(word, year)].map(([offset, zone]) => ({
    text: withOffset(offset),
    meaning: `as in ${zone}`,
  }));
  if (choices.length === 0) return new Refusal(`No zone or timescale goes by ${word}. Give an offset or a zone.`);
  return new Refusal(`${word} is ambiguous: an abbreviation names no one zone. Give an offset or a zone.`, choices);
}

function yearOf(text: string, assumed: TimeZone): number | undefined {
  try {
    return readByFormat(text, assumed).value.year;
  } catch (error) {
    if (error instanceof Refusal) return undefined;
    throw error;
  }
}

/** Returns the offsets that go by an abbreviation in a year's winter or summer, each with a zone that uses it. */
function offsetsCalled(abbreviation: string, year: number): Map<string, string> {
  const offsets = new Map<string, string>();
  for (const name of tzdb.names().filter((each) => each.includes("/"))) {
    for (const month of [1, 7]) {
      const value = datetime({ year, month }, tz(name, tzdb), { disambiguation: "compatible" });
      if (value.abbreviation.toUpperCase() !== abbreviation) continue;
      const offset = format(value, "%z");
      if (!offsets.has(offset)) offsets.set(offset, name);
    }
  }
  return offsets;
}
