// The dates of the timestamps that convert knows: what each looks like up to its clock, and how it is read.
import { type Draft, gregorian } from "@orrery/datetime";
import { parseDate } from "@orrery/format";
import { isDigit, isLetter } from "@orrery/time/internal";
import { type Cursor, wordKey } from "./cursor.ts";
import { GAP, sticky, WORD_START } from "./patterns.ts";

/** The standard or the program that a timestamp follows. Syslog's is C's, cut short. */
type FormName = "iso" | "apache" | "mail" | "c";

/** One way to write a date. */
export interface DateForm {
  readonly name: FormName;
  /** From the timestamp's start to two digits past the first `T` or colon of its clock. It captures nothing. */
  readonly pattern: string;
  /** Reads the date, from the timestamp's start. Where the month's place holds another word, there is no month. */
  read(cursor: Cursor, draft: Draft): void;
}

/** Returns a name whole and as people cut it: "Sep", "Sept", "Thurs". */
const cutsOf = (name: string): string[] => Array.from(name.slice(2), (_, index) => name.slice(0, index + 3));
const numbered = (names: readonly string[]): Map<number, number> =>
  new Map(names.flatMap((name, index) => cutsOf(name).map((cut) => [wordKey(cut), index + 1])));
const MONTHS: Map<number, number> = numbered(gregorian.names.months);
const WEEKDAYS: Map<number, number> = numbered(gregorian.names.weekdays);

/** Any word, to be looked up afterwards: matching twelve names backwards takes longer than a whole conversion. */
const MONTH = "[a-z]{3,9}?";
const WEEKDAY: string = `(?:${gregorian.names.weekdays.flatMap(cutsOf).join("|")})`;
const CLOCK = "\\d\\d?:\\d\\d";
const DAY = "(?<!\\d[:.]?)\\d\\d?";
const DAY_NAME: string = `${WORD_START}${WEEKDAY}(?:,?${GAP}|,)`;

/** `2024-03-10T07:00`, `2024-03-10 07:00`, and systemd's `Sun 2024-03-10 07:00`. */
const iso: DateForm = {
  name: "iso",
  pattern: `(?:\\b(?:Mon|Tue|Wed|Thu|Fri|Sat|Sun) (?=.{10} ))?(?<!\\d)\\d{4}-\\d\\d-\\d\\d(?:T\\d\\d|(?:T|${GAP})${CLOCK})`,
  read(cursor: Cursor, draft: Draft): void {
    readWeekday(cursor, draft);
    draft.year = cursor.number(4);
    draft.month = cursor.number(2);
    draft.day = cursor.number(2);
  },
};

const UP_TO_T: RegExp = sticky("[^T]+", "i");

/** `20240310T07`, `2024-W10-7T07`, `2024-070T07`, `+012024-03-10T07`. Serial numbers look alike, so it asks more. */
const rareIso: DateForm = {
  name: "iso",
  pattern:
    "(?:(?<![a-z\\d])[12]\\d{3}(?:(?:0[1-9]|1[0-2])[0-3]\\d|-?W[0-5]\\d-?[1-7]|-?[0-3]\\d\\d)|[-+]\\d{6}-\\d\\d-\\d\\d)T[0-2]\\d",
  read(cursor: Cursor, draft: Draft): void {
    const { year, month, day } = parseDate(cursor.take(UP_TO_T)?.[0] as string);
    Object.assign(draft, { year, month, day });
  },
};

/** `10/Oct/2000:13:55`, and with Django's space for the first colon. */
const apache: DateForm = {
  name: "apache",
  pattern: `${DAY}/${MONTH}/\\d{4}[: ]${CLOCK}`,
  read: readDayFirst,
};

/** `Tue, 2 Nov 2021 15:26`. A two-digit year needs a weekday or a zone, or it may be syslog's day. */
const mail: DateForm = {
  name: "mail",
  pattern: [
    `(?:${DAY_NAME})?${DAY}${GAP}${MONTH}${GAP}(?:\\d{4}|\\d\\d(?=${GAP}[\\d:]{4,8}${GAP}(?:[-+]\\d{4}|(?:U|GM|[ECMP][SD])T)\\b))${GAP}${CLOCK}`,
    `${DAY_NAME}${DAY}${GAP}${MONTH}${GAP}\\d\\d${GAP}${CLOCK}`,
  ].join("|"),
  read: readDayFirst,
};

const ANOTHER_WORD: RegExp = sticky(`,?${GAP}[A-Za-z]`);

/** `Sun Dec  4 04:47` and syslog's `Dec  4 04:47`. Any year comes after the clock. */
const c: DateForm = {
  name: "c",
  pattern: `(?:${WORD_START}${WEEKDAY},?${GAP})?${WORD_START}${MONTH}${GAP}\\d\\d?${GAP}${CLOCK}`,
  read(cursor: Cursor, draft: Draft): void {
    const start = cursor.position;
    draft.month = cursor.word(MONTHS);
    if (!draft.month && cursor.sees(ANOTHER_WORD)) {
      cursor.position = start;
      readWeekday(cursor, draft);
      draft.month = cursor.word(MONTHS);
    }
    draft.day = cursor.number(2);
  },
};

/** At the start of a line, where syslog has it, that form is no other's tail, so it can be tried early. */
const leadingC: DateForm = { ...c, pattern: `(?<=\\n)${c.pattern}` };

/** Every form. Where two fit, the first counts. */
export const DATE_FORMS: readonly DateForm[] = [iso, apache, leadingC, mail, c, rareIso];

function readWeekday(cursor: Cursor, draft: Draft): void {
  if (isLetter(cursor.peek())) draft.dayOfWeek = cursor.word(WEEKDAYS);
}

function readDayFirst(cursor: Cursor, draft: Draft): void {
  readWeekday(cursor, draft);
  draft.day = cursor.number(2);
  draft.month = cursor.word(MONTHS);
  const year = cursor.number(4);
  // RFC 5322, section 4.3.
  const isShort = !isDigit(cursor.peek(-3));
  draft.year = isShort ? year + (year < 50 ? 2000 : 1900) : year;
}
