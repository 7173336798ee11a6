import type { Tzif } from "./tzif.ts";

/** Returns the Unix time of each transition, by taking out the leap seconds that the stored times count. */
export function unixTransitionTimes({ transitions, leapSeconds }: Tzif): number[] {
  let next = 0;
  let correction = correctionBefore(leapSeconds[0]?.correction ?? 0);
  return transitions.map(({ at }) => {
    for (let leap = leapSeconds[next]; leap && leap.at <= at; leap = leapSeconds[++next]) correction = leap.correction;
    return at - correction;
  });
}

/** Returns the correction before a table's first record: 0, or one step nearer to 0 where the table was cut. */
function correctionBefore(first: number): number {
  return first - Math.sign(first);
}
