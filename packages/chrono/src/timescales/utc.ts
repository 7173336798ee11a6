import type { Instant } from "@orrery/time";
import type { Timescale } from "./timescale.ts";
import { type Era, fromTaiIn, hasReached, latestEra, toTaiIn } from "./utc-eras.ts";

/**
 * Coordinated Universal Time, counted as Unix time is: every day has 86,400 seconds.
 *
 * So the second before a leap happens twice, and has two answers in TAI. From 1960 to 1971 UTC ran slow and stepped
 * by fractions of a second, either way; before 1960 it is taken to be TAI.
 */
export const utc: Timescale = {
  name: "Coordinated Universal Time",
  abbreviation: "UTC",
  body: "earth",

  toTai(instant: Instant): Instant[] {
    let era = latestEra();
    while (era.start > instant.sec + 1) era = era.previous as Era;
    // No step is over a second, so only the last second of an era can be repeated or skipped.
    if (era.start <= instant.sec) return [toTaiIn(era, instant)];
    return [era.previous as Era, era].flatMap((candidate) => {
      const onTai = toTaiIn(candidate, instant);
      return eraAt(onTai) === candidate ? [onTai] : [];
    });
  },

  fromTai: (instant: Instant): Instant[] => [fromTaiIn(eraAt(instant), instant)],
};

/** Returns the era whose formula gives Unix time. That steps back as soon as a leap second begins. */
function eraAt(onTai: Instant): Era {
  let era = latestEra();
  while (era.previous && !hasReached(onTai, era, era) && !hasReached(onTai, era, era.previous)) era = era.previous;
  return era;
}
