import type { Instant } from "@orrery/time";
import { wrongType } from "@orrery/time/internal";

/**
 * A way of counting seconds. It says how its instants map to and from TAI, the hub between all timescales.
 *
 * An answer is a list, because a scale that steps has instants with no counterpart, or with two.
 */
export interface Timescale {
  /** The full name. Two timescales with one name are the same timescale. */
  readonly name: string;
  /** What is written after a time on this scale, such as `TAI`. */
  readonly abbreviation: string;
  /** Whose days 86,400 of its seconds make: `"earth"` or `"mars"`, for instance. */
  readonly body: string;
  /** Returns the TAI instants at which this scale reads `instant`. */
  toTai(instant: Instant): readonly Instant[];
  /** Returns what this scale reads at a TAI instant. */
  fromTai(instant: Instant): readonly Instant[];
  /** A direct way to another scale, tried before TAI. Returns `undefined` where there is none. */
  convertTo?(scale: Timescale, instant: Instant): readonly Instant[] | undefined;
  /** A direct way from another scale, tried before TAI. Returns `undefined` where there is none. */
  convertFrom?(scale: Timescale, instant: Instant): readonly Instant[] | undefined;
}

/** Returns the argument if it is a timescale. */
export function checkTimescale(scale: Timescale): Timescale {
  return scale?.name && typeof scale.toTai === "function" ? scale : wrongType(scale, "a Timescale, such as utc");
}
