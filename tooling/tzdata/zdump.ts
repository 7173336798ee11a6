// The reference reader of TZif files and POSIX rules, for tests to compare with.
import { execFileSync } from "node:child_process";
import { moment, nextTransition, type Observance, type TimeZone } from "@orrery/chrono";
import { instant } from "@orrery/time";
import { findTool } from "./compile.ts";

/** What a zone observes from a Unix time on. */
export interface Change extends Observance {
  readonly at: number;
}

/** From the start of the first year to the start of the last. */
export type Years = readonly [from: number, to: number];

/** Returns what `zdump` says that a file or a rule observes as the years begin, and then each change. */
export function zdump(pathOrRule: string, [from, to]: Years): Change[] {
  const output = execFileSync(findTool("zdump") ?? "zdump", ["-i", "-c", `${from},${to}`, pathOrRule], {
    encoding: "utf8",
  });
  const [, ...lines] = output.trim().split("\n");
  return lines.map((line) => {
    // The date and time are local. An abbreviation that only repeats the offset is left out.
    const [date = "", time = "", offsetText = "", abbreviation, isDst] = line.split("\t");
    const offset = clockSeconds(offsetText);
    const [year = 0, month = 0, day = 0] = date.split("-").map(Number);
    return {
      at: date === "-" ? startOf(from) : Date.UTC(year, month - 1, day) / 1000 + clockSeconds(time) - offset,
      offset,
      abbreviation: abbreviation?.replaceAll('"', "") || offsetText,
      isDst: isDst === "1",
    };
  });
}

/** Returns Orrery's account of a zone, in the shape that {@link zdump} gives. */
export function changesOf(zone: TimeZone, [from, to]: Years): Change[] {
  const changes: Change[] = [];
  let next: ReturnType<typeof nextTransition> = moment(instant(startOf(from)), zone);
  for (; next && next.instant.sec <= startOf(to); next = nextTransition(next)) {
    changes.push({ at: next.instant.sec, offset: next.offset, abbreviation: next.abbreviation, isDst: next.isDst });
  }
  return changes;
}

function startOf(year: number): number {
  return Date.UTC(year, 0) / 1000;
}

/** Reads `-004430`, `+01` or `23:50`. */
function clockSeconds(text: string): number {
  const [hours = 0, minutes = 0, seconds = 0] = text.match(/\d\d/g)?.map(Number) ?? [];
  const size = hours * 3600 + minutes * 60 + seconds;
  return text.startsWith("-") ? 0 - size : size;
}
