import { GPS, localZone, type Moment, MTC, TAI, type TimeZone, TT, UTC } from "@orrery/chrono";
import { type ReadFlags, readingOf, readWhen } from "../arguments/when.ts";
import { joined } from "../arguments/words.ts";
import { readZone } from "../arguments/zone.ts";
import { formatLabel, labelIn } from "../leap-second.ts";
import { type Answer, timeJson } from "../output/answer.ts";
import { table } from "../output/table.ts";

/** The flags of the commands that print a time. */
export interface ShowFlags extends ReadFlags {
  readonly to?: readonly string[];
  readonly layout?: string;
}

/** `orrery [WHEN]`: a time in each `--to` zone, or else in a table of the usual ones. */
export function show(words: readonly string[], flags: ShowFlags): Answer {
  const reading = readingOf(flags);
  const targets = flags.to?.map((name) => readZone(name, reading.zones));
  const { exact } = readWhen(words.length ? joined(words) : "now", reading);
  if (targets) return showIn(exact, targets, flags.layout);

  const usual = { local: localZone(reading.zones), UTC, TAI, GPS, TT, Mars: MTC };
  const rows = Object.entries(usual).map(([name, zone]) => [name, showIn(exact, [zone], flags.layout).text]);
  return { text: table(rows), json: showIn(exact, Object.values(usual), flags.layout).json };
}

/** Shows a moment in some zones, one a line. */
export function showIn(moment: Moment, zones: readonly TimeZone[], layout: string | undefined): Answer {
  const labels = zones.map((zone) => labelIn(moment, zone));
  return {
    text: labels.map((label) => formatLabel(label, layout)).join("\n"),
    json: labels.map((label) => timeJson(label, formatLabel(label, layout))),
  };
}
