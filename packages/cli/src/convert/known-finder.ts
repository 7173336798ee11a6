import { calendarDate, type Draft } from "@orrery/datetime";
import { fromEpochDay } from "@orrery/time/gregorian";
import { isLetter } from "@orrery/time/internal";
import type { Reading } from "../arguments/when.ts";
import { causeOf, isTimeError } from "../failure.ts";
import { readClock } from "./clock.ts";
import { Commas } from "./commas.ts";
import { Cursor } from "./cursor.ts";
import { DATE_FORMS, type DateForm } from "./dates.ts";
import { HOURS_OFFSET, OFFSET } from "./offsets.ts";
import { GAP, sticky } from "./patterns.ts";
import { type Finder, type Stamp, stampAt } from "./stamp.ts";
import { type Kind, Suffixes } from "./suffix.ts";

/**
 * Finds a clock's first `T` or colon and two digits, then looks back for a date. The engine races over text that has
 * neither character, where it would have to try every form at every place if it went from the left. A colon after
 * something that is no hour, such as an address, is ruled out before any form is tried.
 */
const CLOCK_MARK: RegExp = new RegExp(
  `[:T]\\d\\d(?<!(?:[./\\d]\\d|[./])\\d:\\d\\d)(?<=${DATE_FORMS.map(({ pattern }) => `(${pattern})`).join("|")})`,
  "gi",
);

/** With no minutes, only a zone tells a time from the name of an hourly file. */
const ZONE_AFTER_HOUR: RegExp = sticky(`Z\\b|(?=\\+|.\\d\\d:)(?:${OFFSET}|${HOURS_OFFSET})`);

const YEAR_END = "(?!\\w|[-./:]\\d)";
const ANY_YEAR: RegExp = sticky(`${GAP}\\d{4}${YEAR_END}`);
/** With no weekday, syslog's host stands here: `2001:db8::1`, `2019-web`. */
const LIKELY_YEAR: RegExp = sticky(`${GAP}(?:19|20)\\d\\d(?!\\w|[-./:][\\w:])`);
const WORD_AND_YEAR: RegExp = sticky(`${GAP}[A-Z][A-Za-z]{1,5}${GAP}(?:19|20)\\d\\d${YEAR_END}`);
/** In `2024 Mar 10 07:00:00` and `10 Mar 24 07:00:00`, syslog's form is only the end of the timestamp. */
const DATE_BEFORE: RegExp = sticky(
  `(?<=(?<![\\w:.,])(?:19|20)\\d\\d${GAP})|(?<=(?<![\\w:.,])[0-3]?\\d )\\w{3,9} \\d\\d `,
);

/** Finds ISO 8601, RFC 2822, Apache, C and syslog timestamps. */
export class KnownFinder implements Finder {
  readonly reach = 512;
  private readonly commas: Commas = new Commas();
  private readonly suffixes: Suffixes;

  constructor(reading: Reading) {
    this.suffixes = new Suffixes(reading);
  }

  preview(piece: string): void {
    this.commas.preview(piece);
  }

  find(text: string, from: number, to: number): Stamp | undefined {
    for (CLOCK_MARK.lastIndex = from; ; ) {
      const match = CLOCK_MARK.exec(text);
      if (!match || match.index >= to) return undefined;
      let group = 1;
      while (match[group] === undefined) group++;
      const stamp = stampAt(match.index + 3 - (match[group] as string).length);
      const cursor = new Cursor(text, stamp.start);
      try {
        if (!this.read(cursor, stamp, DATE_FORMS[group - 1] as DateForm)) continue;
      } catch (error) {
        if (!isTimeError(error)) throw error;
        stamp.doubt = causeOf(error);
      }
      stamp.end = Math.max(cursor.position, match.index + 3);
      return stamp;
    }
  }

  /** Reads a timestamp, and returns whether it is one after all. */
  private read(cursor: Cursor, stamp: Stamp, form: DateForm): boolean {
    const { draft } = stamp;
    form.read(cursor, draft);
    if (draft.month === undefined) return false;
    const kind = kindOf(form, cursor, draft);
    readClock(cursor, stamp, this.commas);
    if (draft.minute === undefined && !cursor.sees(ZONE_AFTER_HOUR)) return false;
    this.suffixes.read(cursor, stamp, kind);
    if (draft.hour === 24 && form.name === "iso") settleEndOfDay(draft);
    if (form.name === "c") this.readYear(cursor, stamp);
    // "Dec  4 04:47", as ls writes it, is too little to go by.
    return draft.year !== undefined || draft.second !== undefined;
  }

  /** Reads the year that C puts after the clock and its zone, and the offset that git puts after the year. */
  private readYear(cursor: Cursor, stamp: Stamp): void {
    const { draft } = stamp;
    if (cursor.sees(draft.dayOfWeek ? ANY_YEAR : LIKELY_YEAR)) {
      draft.year = cursor.number(4);
      if (!(draft.zone ?? draft.zoneName ?? draft.abbreviation)) this.suffixes.read(cursor, stamp, "year");
    } else if (draft.dayOfWeek && cursor.take(WORD_AND_YEAR)) {
      stamp.doubt = "it has an unknown zone before its year";
    } else if (new Cursor(cursor.text, stamp.start).sees(DATE_BEFORE)) {
      stamp.doubt = "the number before it may be part of its date; give --input-layout";
    } else if (draft.isPm !== undefined) {
      stamp.doubt = "it ends in AM, PM or the name of a host; give --input-layout";
    }
  }
}

/** Tells, from a cursor at the end of a date, what may follow the clock. */
function kindOf({ name }: DateForm, cursor: Cursor, { dayOfWeek }: Draft): Kind {
  if (name === "iso") return isLetter(cursor.peek()) ? "iso" : "spaced";
  return name === "c" && !dayOfWeek ? "syslog" : name;
}

/** Makes ISO 8601's 24:00 the start of the next day. */
function settleEndOfDay(draft: Draft): void {
  if (draft.minute || draft.second || draft.nanosecond) return;
  const { epochDay } = calendarDate(draft.year as number, draft.month as number, draft.day as number);
  Object.assign(draft, fromEpochDay(epochDay + 1), { hour: 0 });
}
