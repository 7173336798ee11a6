import { localZone, MTC } from "@orrery/chrono";
import { type Calendar, calendarDate, type DateTime, daysInMonth, fromMoment, nowUtc } from "@orrery/datetime";
import { show } from "@orrery/time/internal";
import { openZones } from "../arguments/zone.ts";
import { UsageError } from "../failure.ts";
import { calendarOf } from "../leap-second.ts";
import type { Answer } from "../output/answer.ts";

/** The flags of `orrery cal`. */
export interface CalFlags {
  readonly mars?: boolean;
}

/** A month as weeks from Monday, with `null` for the days of its neighbours. */
interface Month {
  readonly year: number;
  readonly month: number;
  readonly name: string;
  readonly weeks: readonly (readonly (number | null)[])[];
}

const WIDTH = 20;
const MONTHS_ACROSS = 3;

/** `orrery cal [YEAR [MONTH]]`: this month, a year or one of its months. A terminal gets today in reverse video. */
export function cal(year: string | undefined, month: string | undefined, flags: CalFlags, isStyled: boolean): Answer {
  const zone = flags.mars ? MTC : localZone(openZones(undefined));
  const today = fromMoment(nowUtc(), zone, calendarOf(zone));
  const { calendar } = today;
  const chosenYear = year === undefined ? today.year : readYear(year);
  const numbers =
    year !== undefined && month === undefined
      ? calendar.names.months.map((_, index) => index + 1)
      : [month === undefined ? today.month : readMonth(month, calendar)];
  const months = numbers.map((number) => monthOf(chosenYear, number, calendar));
  const pages = months.map((each) => page(each, calendar, isStyled ? today : undefined));
  return { text: sideBySide(pages), json: { calendar: calendar.id, months } };
}

function readYear(text: string): number {
  if (/^\s*[-+]?\d{1,6}\s*$/.test(text)) return Number(text) + 0;
  throw new UsageError(`the year comes first, as a number from -999999 to 999999, not ${show(text.trim())}`);
}

function readMonth(argument: string, { names, monthsPerYear }: Calendar): number {
  const text = argument.trim().toLowerCase();
  const among = (list: readonly string[]): number => list.findIndex((name) => name.toLowerCase() === text) + 1;
  const month = /^\d+$/.test(text) ? Number(text) : among(names.months) || among(names.shortMonths);
  if (month >= 1 && month <= monthsPerYear) return month;
  throw new UsageError(`the month comes after the year, as a name or from 1 to ${monthsPerYear}, not ${show(text)}`);
}

function monthOf(year: number, month: number, calendar: Calendar): Month {
  const first = calendarDate(year, month, 1, calendar);
  const [lead, length] = [first.dayOfWeek - 1, daysInMonth(first)];
  const dayAt = (cell: number): number | null => (cell >= lead && cell < lead + length ? cell - lead + 1 : null);
  const weeks = Array.from({ length: Math.ceil((lead + length) / 7) }, (_, week) =>
    Array.from({ length: 7 }, (_, weekday) => dayAt(week * 7 + weekday)),
  );
  return { year, month, name: calendar.names.months[month - 1] as string, weeks };
}

/** Draws a month as lines of one width. */
function page({ year, month, name, weeks }: Month, calendar: Calendar, today: DateTime | undefined): string[] {
  const title = `${name} ${year}`;
  const cell = (day: number | null): string => {
    const text = String(day ?? "").padStart(2);
    return today?.year === year && today.month === month && today.day === day ? `\x1b[7m${text}\x1b[27m` : text;
  };
  return [
    title.padStart((WIDTH + title.length) >> 1).padEnd(WIDTH),
    calendar.names.shortWeekdays.map((weekday) => weekday.slice(0, 2)).join(" "),
    ...weeks.map((week) => week.map(cell).join(" ")),
  ];
}

function sideBySide(pages: readonly string[][]): string {
  const bands: string[] = [];
  for (let first = 0; first < pages.length; first += MONTHS_ACROSS) {
    const band = pages.slice(first, first + MONTHS_ACROSS);
    const line = (index: number): string => band.map((lines) => lines[index] ?? " ".repeat(WIDTH)).join("   ");
    const height = Math.max(...band.map((lines) => lines.length));
    bands.push(Array.from({ length: height }, (_, index) => line(index).trimEnd()).join("\n"));
  }
  return bands.join("\n\n");
}
