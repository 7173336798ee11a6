import { type Period, reckon } from "@orrery/datetime";
import { parsePeriod } from "@orrery/format";
import { readingOf, readWhen } from "../arguments/when.ts";
import { inTwo } from "../arguments/words.ts";
import { readZone } from "../arguments/zone.ts";
import { isWellFormed } from "../failure.ts";
import type { Answer } from "../output/answer.ts";
import { type ShowFlags, showIn } from "./show.ts";

/** A number and a word, so that a misspelt unit is blamed on the period. */
const LIKE_A_PERIOD: RegExp = /^[-+−]? ?[\d.,]+ ?[a-z]+(?: [^:]*)?$/i;

/** `orrery add WHEN PERIOD`: a time moved through the calendar. */
export function add(words: readonly string[], flags: ShowFlags): Answer {
  const reading = readingOf(flags);
  const targets = flags.to?.map((name) => readZone(name, reading.zones));
  const [when, period] = inTwo(
    words,
    (rest) => isWellFormed(() => readPeriod(rest)),
    (rest) => LIKE_A_PERIOD.test(rest),
  );
  const { value } = readWhen(when, reading);
  const sum = reckon(value, readPeriod(period), { disambiguation: flags.disambiguation });
  return showIn(sum, targets ?? [sum.zone], flags.layout);
}

function readPeriod(text: string): Period {
  // The sign may have been a word of its own: "now - 3 days".
  return parsePeriod(text.replace(/^([-+−]) /, "$1"));
}
