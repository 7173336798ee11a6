// A datetime has no second 60. A leap second is held in TAI, and its label is text.
import { type Moment, UTC } from "@orrery/chrono";
import { type DateTime, fromMoment } from "@orrery/datetime";
import { formatRfc3339, formatUtcLabel, parseUtcLabel } from "@orrery/format";

const SECOND_60 = /(?::\d\d:|[T\s]\d\d:?\d\d:?)60(?!\d)/i;

/** Moves a value into its leap second where `text` says `:60`, which parsers read as `:59`. */
export function withLeapSecond(value: DateTime, text: string): DateTime {
  if (value.second !== 59 || !SECOND_60.test(text)) return value;
  return parseUtcLabel(formatRfc3339(value.in(UTC)).replace("T23:59:59", "T23:59:60"));
}

/** Returns whether UTC's clocks read second 60 at a moment. */
export function isLeapSecond(moment: Moment): boolean {
  const { year } = fromMoment(moment, UTC);
  // Only a year of four digits has a label.
  return year >= 0 && year <= 9999 && formatUtcLabel(moment).includes(":60");
}
