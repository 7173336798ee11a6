import { type Moment, MTC, moment, type TimeZone, UTC } from "@orrery/chrono";
import * as general from "@orrery/datetime";
import { type Instant, realtime } from "@orrery/time";
import { checkKeys, checkOptions } from "@orrery/time/internal";
import { martianBusiness } from "./calendar.ts";

/** A Martian wall time: a datetime's fields, with `sol` for `day`. They may be left out from the right. */
export interface MarsFields extends Omit<general.DateTimeFields, "day"> {
  /** The sol of the month, from 1. */
  readonly sol?: number | undefined;
}

/**
 * Returns the Martian datetime at a wall time, in `MTC` unless another zone on Mars is given.
 *
 * @example
 * mbc.datetime({ year: 218, month: 10, sol: 19, hour: 9 }); // 0218-10-19T09:00:00 MTC MBC
 */
export function datetime(
  fields: MarsFields,
  zone: TimeZone = MTC,
  options?: Pick<general.DateTimeOptions, "disambiguation">,
): general.DateTime {
  checkKeys(fields, "the fields", ["year", "month", "sol", "hour", "minute", "second", "nanosecond", "offset"]);
  const { sol, ...others } = fields;
  const { disambiguation } = checkOptions(options, ["disambiguation"]);
  return general.datetime({ ...others, day: sol }, zone, { disambiguation, calendar: martianBusiness });
}

/**
 * Returns the time now on Mars.
 *
 * @example
 * mbc.now().year > 220; // true
 */
export function now(zone: TimeZone = MTC): general.DateTime {
  return fromMoment(moment(realtime(), UTC), zone);
}

/**
 * Returns the Martian datetime at an instant that is already on Mars time.
 *
 * @example
 * mbc.fromInstant(instant(0)); // 0140-19-21T00:00:00 MTC MBC
 */
export function fromInstant(instant: Instant, zone: TimeZone = MTC): general.DateTime {
  return general.fromInstant(instant, zone, martianBusiness);
}

/**
 * Returns a moment on any timescale as a Martian datetime.
 *
 * @example
 * mbc.fromMoment(parseIso("2019-12-27T14:07:08Z")); // 0218-10-19T09:20:53.119717344 MTC MBC
 */
export function fromMoment(value: Moment, zone: TimeZone = MTC): general.DateTime {
  return general.fromMoment(value, zone, martianBusiness);
}
