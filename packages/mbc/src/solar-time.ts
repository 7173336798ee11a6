import { fixedZone, type Moment, mtc, type TimeZone } from "@orrery/chrono";
import { checkMoment, instantOn } from "@orrery/chrono/internal";
import { TimeOfDay } from "@orrery/datetime";
import { seconds } from "@orrery/time";
import { checkNumber, modulo } from "@orrery/time/internal";
import { equationOfTime } from "./sun.ts";

/** Returns the Martian seconds by which a longitude is ahead of the prime meridian, from −12 to 12 hours. */
function offsetAt(longitudeEast: number): number {
  const degrees = checkNumber(longitudeEast, "longitudeEast") % 360;
  return 240 * (Math.abs(degrees) > 180 ? degrees - 360 * Math.sign(degrees) : degrees);
}

/**
 * Returns the Mars Sol Date of a moment on any timescale: the sols since 1873-12-29, with their fraction.
 *
 * @example
 * mbc.marsSolDate(parseIso("2000-01-06T00:00Z")).toFixed(5); // "44795.99976"
 */
export function marsSolDate(moment: Moment): number {
  const { sec, nsec } = instantOn(checkMoment(moment), mtc);
  return (sec + nsec / 1e9) / 86400;
}

/**
 * Returns the zone of local mean solar time at a longitude in degrees east, to the second. Longitudes wrap to ±180°.
 *
 * @example
 * mbc.fromMoment(parseIso("2021-02-18T20:55Z"), mbc.marsZone(77.45)).hour; // 16
 */
export function marsZone(longitudeEast: number): TimeZone {
  return fixedZone(Math.round(offsetAt(longitudeEast)), { abbreviation: "LMST", timescale: mtc });
}

/**
 * Returns what a sundial shows at a longitude in degrees east. Good to 3 s within 100 years of 2000.
 *
 * @example
 * format(mbc.trueSolarTime(parseIso("2000-01-06T00:00Z"), 0), "%T"); // "23:38:54"
 */
export function trueSolarTime(moment: Moment, longitudeEast: number): TimeOfDay {
  const { sec, nsec } = instantOn(checkMoment(moment), mtc).add(
    seconds(offsetAt(longitudeEast) + equationOfTime(moment)),
  );
  return new TimeOfDay(modulo(sec, 86400), nsec);
}
