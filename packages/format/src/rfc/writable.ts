import { type Moment, UTC } from "@orrery/chrono";
import { isOnUtc } from "@orrery/chrono/internal";
import { type DateTime, fromMoment } from "@orrery/datetime";
import { checkDateTime, fitsRfcOffset } from "@orrery/datetime/internal";
import { fail } from "@orrery/time/internal";

/** Returns a datetime as the RFCs can write it: Gregorian, and in UTC where its timescale or offset will not do. */
export function writable(value: DateTime, standard: string): DateTime {
  if (!isOnUtc(checkDateTime(value).zone) || !fitsRfcOffset(value.offset)) return writableInUtc(value, standard);
  return checkFourDigits(value.calendar.id === "gregorian" ? value : fromMoment(value), standard);
}

/** Returns a moment as a Gregorian datetime in UTC that the RFCs can write. */
export function writableInUtc(value: Moment, standard: string): DateTime {
  return checkFourDigits(fromMoment(value, UTC), standard);
}

function checkFourDigits(value: DateTime, standard: string): DateTime {
  if (value.year >= 0 && value.year <= 9999) return value;
  fail("out-of-range", `${standard} has the years 0 to 9999 only, not ${value.year}; toString() writes any year`);
}
