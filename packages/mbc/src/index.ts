// The calendar
export { EPOCHAL_MBC, isLongYear, martianBusiness, SOLS_CYCLE } from "./calendar.ts";
export { datetime, fromInstant, fromMoment, type MarsFields, now } from "./datetime.ts";
export { sol, week, weeksol, yearsol } from "./observe.ts";
export { EMAIL, EMAIL_Z, STAMP, STAMP_NANO, STAMP_NOZL, STELLAR, WKSTAMP } from "./layouts.ts";
export { MTC } from "@orrery/chrono";

// Seasons and solar time
export { marsYear, solarLongitude } from "./sun.ts";
export { marsSolDate, marsZone, trueSolarTime } from "./solar-time.ts";

// Mission clocks
export {
  CURIOSITY,
  fromMissionTime,
  INSIGHT,
  type Mission,
  type MissionTime,
  missionTime,
  PERSEVERANCE,
} from "./missions.ts";
