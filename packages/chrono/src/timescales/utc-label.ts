// UTC as clocks show it, where a day that ends in a leap second runs on to 23:59:60.
import { Instant } from "@orrery/time";
import { type Era, fromTaiIn, hasReached, latestEra, toTaiIn } from "./utc-eras.ts";

/** A UTC label. Within second 60, `instant` is the same point in second 59. */
export interface UtcLabel {
  readonly instant: Instant;
  readonly isLeap: boolean;
}

/** Returns the label that UTC shows at a TAI instant. */
export function utcLabelAt(onTai: Instant): UtcLabel {
  let era = latestEra();
  let end = Infinity;
  while (era.previous && !hasReached(onTai, era, era)) {
    end = era.start;
    era = era.previous;
  }
  const instant = fromTaiIn(era, onTai);
  const isLeap = instant.sec >= end;
  return { instant: isLeap ? new Instant(end - 1, instant.nsec) : instant, isLeap };
}

/** Returns the TAI instant of a label, or `undefined` where UTC never showed it. */
export function taiAtUtcLabel({ instant, isLeap }: UtcLabel): Instant | undefined {
  let era = latestEra();
  let next: Era | undefined;
  while (era.start > instant.sec) {
    next = era;
    era = era.previous as Era;
  }
  if (isLeap && next?.start !== instant.sec + 1) return undefined;
  const onTai = toTaiIn(era, isLeap ? new Instant(instant.sec + 1, instant.nsec) : instant);
  return next && hasReached(onTai, next, next) ? undefined : onTai;
}
