import { type Calendar, gregorian } from "@orrery/datetime";

const months: string[] = "Ash Birch Cedar Elder Fir Hazel Larch Maple Oak Pine".split(" ");
const CYCLE = 350 + 350 + 353;

function daysInMonth(year: number, month: number): number {
  return month % 2 ? 40 : month === 10 && (year + 1) % 3 === 0 ? 33 : 30;
}

/**
 * A user's calendar that shares no number with the Gregorian one. Its ten months have 40 and 30 days in turn, and the
 * last has 33 in the years 2, 5, 8 and so on. Year 0 starts on 1970-01-01.
 */
export const grove: Calendar = {
  id: "grove",
  body: "earth",
  monthsPerYear: 10,
  names: { ...gregorian.names, months, shortMonths: months.map((name) => name.slice(0, 3)) },
  toEpochDay: (year, month, day) =>
    year * 350 + Math.floor(year / 3) * 3 + (month - 1) * 35 + (month % 2 ? 0 : 5) + day - 1,
  fromEpochDay(epochDay) {
    const cycle = Math.floor(epochDay / CYCLE);
    const inCycle = Math.min(2, Math.floor((epochDay - cycle * CYCLE) / 350));
    const year = cycle * 3 + inCycle;
    let month = 1;
    let day = epochDay - cycle * CYCLE - inCycle * 350 + 1;
    while (month < 10 && day > daysInMonth(year, month)) day -= daysInMonth(year, month++);
    return { year, month, day };
  },
  daysInMonth,
  dayOfWeek: gregorian.dayOfWeek,
};
