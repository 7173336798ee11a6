import { type Dated, mondayWeek } from "@orrery/datetime";
import { checkDated } from "@orrery/datetime/internal";
import { fail } from "@orrery/time/internal";
import { martianBusiness } from "./calendar.ts";

function checkMartian(value: Dated): Dated {
  if (checkDated(value).calendar.body === martianBusiness.body) return value;
  fail("incompatible", `${value} is not a Martian date; convert it with mbc.fromMoment first`);
}

/**
 * Returns the sol of the month, from 1 to 28.
 *
 * @example
 * mbc.sol(mbc.datetime({ year: 218, month: 10, sol: 19 })); // 19
 */
export function sol(value: Dated): number {
  return checkMartian(value).day;
}

/**
 * Returns the sol of the year, from 1 to 672.
 *
 * @example
 * mbc.yearsol(mbc.datetime({ year: 218, month: 10, sol: 19 })); // 271
 */
export function yearsol(value: Dated): number {
  return checkMartian(value).dayOfYear;
}

/**
 * Returns the sol of the week, from Monsol, 1, to Sunsol, 7.
 *
 * @example
 * mbc.weeksol(mbc.datetime({ year: 218, month: 10, sol: 19 })); // 5
 */
export function weeksol(value: Dated): number {
  return checkMartian(value).dayOfWeek;
}

/**
 * Returns the week of the year, from 1 to 96.
 *
 * @example
 * mbc.week(mbc.datetime({ year: 218, month: 10, sol: 19 })); // 39
 */
export function week(value: Dated): number {
  return mondayWeek(checkMartian(value));
}
