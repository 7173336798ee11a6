import { type Moment, moment, TAI, type Timescale, tai, UTC } from "@orrery/chrono";
import { checkMoment, instantOn, linearScale } from "@orrery/chrono/internal";
import { TimeOfDay } from "@orrery/datetime";
import { checkTimeOfDay, secondOfDay } from "@orrery/datetime/internal";
import { type Instant, instant, toEpochNanoseconds } from "@orrery/time";
import { carriedInstant, checkInteger, modulo, wrongType } from "@orrery/time/internal";

/** A lander's clock, which counts sols from the local midnight before it landed. */
export interface Mission {
  /** Such as `Curiosity`. */
  readonly name: string;
  /** When sol 0 began. */
  readonly start: Moment;
}

/** A reading of a mission's clock. */
export interface MissionTime {
  /** The landing is on sol 0. */
  readonly sol: number;
  /** Local mean solar time, in Martian hours. */
  readonly time: TimeOfDay;
}

function mission(name: string, unixSec: number, nsec: number): Mission {
  return { name, start: moment(instant(unixSec, nsec), UTC) };
}

/** Curiosity's clock, from 2012-08-05T13:49:59Z, as NAIF's kernel msl_lmst_ops120808_v1 has it. */
export const CURIOSITY: Mission = /* @__PURE__ */ mission("Curiosity", 1_344_174_599, 0);

/** InSight's clock, from 2018-11-26T05:10:50.3356Z. That figure is from secondary sources. */
export const INSIGHT: Mission = /* @__PURE__ */ mission("InSight", 1_543_209_050, 335_600_000);

/** Perseverance's clock, from 2021-02-18T04:24:15.8058Z, as NAIF's kernel m2020_lmst_ops210303_v1 has it. */
export const PERSEVERANCE: Mission = /* @__PURE__ */ mission("Perseverance", 1_613_622_255, 805_800_000);

/** The kernels take a sol as exactly 88,775.244 SI seconds, which is not quite MTC's. */
function clockOf(mission: Mission): Timescale {
  if (!mission?.start) wrongType(mission, "a Mission, such as CURIOSITY");
  const baseOrigin = toEpochNanoseconds(instantOn(checkMoment(mission.start), tai));
  return linearScale(`${mission.name} mission time`, "LMST", "mars", tai, {
    baseOrigin,
    origin: 0n,
    ticks: 86_400_000n,
    baseTicks: 88_775_244n,
  });
}

/**
 * Returns a mission's sol and time at a moment on any timescale.
 *
 * @example
 * mbc.missionTime(parseIso("2021-03-09T09:58:39Z"), mbc.PERSEVERANCE).sol; // 18
 */
export function missionTime(moment: Moment, mission: Mission): MissionTime {
  const { sec, nsec } = instantOn(checkMoment(moment), clockOf(mission));
  return { sol: Math.floor(sec / 86400), time: new TimeOfDay(modulo(sec, 86400), nsec) };
}

/**
 * Returns the moment, in UTC, at a mission's sol and time.
 *
 * @example
 * fromMoment(mbc.fromMissionTime(mbc.CURIOSITY, 0, timeOfDay(0))); // 2012-08-05T13:49:59Z
 */
export function fromMissionTime(mission: Mission, sol: number, time: TimeOfDay): Moment {
  const reading = carriedInstant(checkInteger(sol, "sol") * 86400 + secondOfDay(checkTimeOfDay(time)), time.nanosecond);
  return moment(clockOf(mission).toTai(reading)[0] as Instant, TAI).in(UTC);
}
