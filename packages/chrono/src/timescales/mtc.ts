import { tt } from "./atomic.ts";
import { linearScale } from "./linear.ts";
import type { Timescale } from "./timescale.ts";

/**
 * Coordinated Mars Time, as NASA's Mars24 defines it: mean solar time at Mars's prime meridian, in Martian seconds of
 * 1.0274912517 SI seconds. `sec / 86400` is the Mars Sol Date. Exact to 1 ns.
 */
export const mtc: Timescale = /* @__PURE__ */ linearScale("Coordinated Mars Time", "MTC", "mars", tt, {
  baseOrigin: 947_116_800_000_000_000n, // 2000-01-06T00:00:00 TT
  origin: 3_870_374_316_831_360_000n, // sol 44,796 less 83.16864 s
  ticks: 10_000_000_000n,
  baseTicks: 10_274_912_517n,
});
