// What follows a clock: AM or PM, an offset, a zone's or a timescale's name, and RFC 9557's annotations.
// Whatever may be one of those is either understood or makes the timestamp doubtful. It is never passed over.
import { fixedZone, MTC, scaleZones, type TimeZone, UTC } from "@orrery/chrono";
import { isOnUtc } from "@orrery/chrono/internal";
import { parseInto, parseRfc2822 } from "@orrery/format";
import { isDigit } from "@orrery/time/internal";
import { offsetsCalled } from "../abbreviations.ts";
import type { Reading } from "../arguments/when.ts";
import type { Cursor } from "./cursor.ts";
import type { DateForm } from "./dates.ts";
import { GAP, LONG_OFFSET, SHORT_OFFSET, SIGN, SPACE, sticky } from "./patterns.ts";
import type { Stamp } from "./stamp.ts";
import { ABBREVIATION, PLACE, SCALE, UNIVERSAL, zoneLookup } from "./zone-names.ts";

/** A word ends, and is not the start of `pm-2`, `GPS.fix` or `TT=5`. */
const WHOLE = "(?!\\w|[-+./=]\\w)";
const NAME: string = `(?:${UNIVERSAL}|${ABBREVIATION}|${PLACE})`;
/** After a space, other numbers are more likely to be data. */
const USUAL_OFFSET: string = `(?=${SIGN}(?:(?:0\\d|1[0-4])(?:00|30|45)(?!\\d)|\\d\\d:))${LONG_OFFSET}`;

/** Every suffix starts like this. Most text does not, and so costs one test. */
const ANY_SUFFIX: RegExp = sticky(
  `[\\d[Zz]|[./:]\\d|(?:${GAP})?(?:[[(]?(?:${SIGN}\\d|${NAME}|${SCALE})|Z\\b|[AaPp]\\.?[Mm]|(?:[A-Z][a-z.]{1,12} ){1,4}Time)`,
);
const MERIDIEM: RegExp = sticky(`${SPACE}?(?:([AP])M${WHOLE}|([AP])\\. ?M\\.|([AP])M(?=${LONG_OFFSET}))`, "i");
const OFFSET: RegExp = sticky(`${LONG_OFFSET}|${SHORT_OFFSET}|${GAP}${USUAL_OFFSET}`);
const UNIVERSAL_BEFORE_OFFSET: RegExp = sticky(`${SPACE}?${UNIVERSAL}(?=${LONG_OFFSET}|${SPACE}${USUAL_OFFSET})`);
const SPACED_HOURS: RegExp = sticky(`${SPACE}${SHORT_OFFSET}(?![\\w%])`);
const ZULU: RegExp = sticky(`Z(?!${SIGN}\\d\\d:)|z(?![A-Za-z])|${SPACE}Z${WHOLE}`);
const SCALE_NAME: RegExp = sticky(`(?:${GAP})?(${SCALE})( MBC)?${WHOLE}`);
const ZONE_NAME: RegExp = sticky(`(?:${GAP})?(?:(${NAME})${WHOLE}|\\((${NAME})\\))|${GAP}\\[(${NAME})\\]`);
const ECHO: RegExp = sticky(`${SPACE}(?:(${ABBREVIATION})|([-+]\\d\\d(?:\\d\\d)?))${WHOLE}`);
const ZONE_TAG: RegExp = sticky(`\\[!?(?:(${LONG_OFFSET})|([A-Za-z][\\w+/-]{0,63}))\\]`);
const CALENDAR_TAG: RegExp = sticky("\\[!?u-ca=(?:iso8601|gregory|gregorian|julian)\\]");
const CRITICAL_TAG: RegExp = sticky("\\[![\\w+/=-]{1,64}\\]");
const BEFORE_WORD: RegExp = sticky(" ?[^\\0-@[-`{-~]");

/** More of the clock or of a zone, that nothing above could read. */
const LEFTOVER: RegExp = sticky(
  [
    `[.:]?\\d{1,9}|/\\d\\d:\\d\\d|${SIGN}\\d[\\d:]{0,8}|Z${SIGN}\\d[\\d:]{0,8}`,
    `${GAP}${SIGN}(?:\\d{4}(?![.\\d])|\\d\\d?:\\d\\d)`,
    `(?:${GAP})?(?:[[(]?(?:${NAME}|TAI)|\\(?${SCALE})(?![A-Za-z\\d_])(?:${SIGN}[\\d:]{1,8})?`,
    `(?:${GAP})?[[(]${LONG_OFFSET}`,
    `${SPACE}?[AaPp]\\.?[Mm]\\b(?![-.]?\\w)`,
    `${GAP}\\(?(?:(?:[A-Z][a-z.]{1,12} ){1,3}(?:Standard|Daylight|Summer|Mean|Universal|European)|Eastern|Central|Mountain|Pacific) Time\\b`,
  ].join("|"),
);

/** Reads what follows the clocks of one file. */
export class Suffixes {
  private readonly from: TimeZone | undefined;
  private readonly zoneCalled: (word: string) => TimeZone | undefined;

  constructor({ from, zones }: Reading) {
    this.from = from;
    this.zoneCalled = zoneLookup(zones);
  }

  /** Reads any suffix into a timestamp. */
  read(cursor: Cursor, stamp: Stamp, form: DateForm["name"]): void {
    // The two that machines write come first, for speed.
    if (this.readOffset(cursor, stamp)) return;
    if (cursor.sees(ANY_SUFFIX)) this.readOthers(cursor, stamp, form);
  }

  private readOthers(cursor: Cursor, stamp: Stamp, form: DateForm["name"]): void {
    const hasMeridiem = readMeridiem(cursor, stamp);
    cursor.take(UNIVERSAL_BEFORE_OFFSET);
    const isRead =
      this.readOffset(cursor, stamp) ||
      this.readSpacedHours(cursor, stamp, form) ||
      this.readScale(cursor, stamp, 0) ||
      this.readName(cursor, stamp, form === "mail" && !hasMeridiem) ||
      this.readTags(cursor, stamp);
    const leftover = isRead ? undefined : cursor.take(LEFTOVER)?.[0];
    if (leftover) stamp.doubt = "it ends in a zone or more digits that cannot be read; give --input-layout";
  }

  /** Reads `Z` or an offset, and what may come after those. */
  private readOffset(cursor: Cursor, stamp: Stamp): boolean {
    const { draft } = stamp;
    if (cursor.sees(OFFSET)) {
      const offset = offsetUpTo(cursor, OFFSET.lastIndex);
      draft.zone = offset === undefined ? UTC : fixedZone(offset);
      if (cursor.sees(AFTER_OFFSET) && !this.readScale(cursor, stamp, offset ?? 0)) skipEcho(cursor, offset ?? 0);
    } else if (cursor.sees(ZULU)) {
      cursor.position = ZULU.lastIndex;
      draft.zone = UTC;
    } else {
      return false;
    }
    this.readTags(cursor, stamp);
    return true;
  }

  /** Reads the ` -03` that Postgres and `date` write for a zone with no letters, and that may also be a reading. */
  private readSpacedHours(cursor: Cursor, stamp: Stamp, form: DateForm["name"]): boolean {
    if (!cursor.sees(SPACED_HOURS)) return false;
    const offset = offsetUpTo(cursor, SPACED_HOURS.lastIndex) ?? 0;
    if (this.from) stamp.draft.offset = offset;
    else if (form !== "c" && cursor.sees(BEFORE_WORD))
      stamp.doubt = "it ends in an offset or a number; pass --from ZONE";
    stamp.draft.zone = this.from ?? fixedZone(offset);
    return true;
  }

  private readScale(cursor: Cursor, stamp: Stamp, offset: number): boolean {
    const [, name, calendar] = cursor.take(SCALE_NAME) ?? [];
    if (!name) return false;
    const scale = scaleZones.get(name) as TimeZone;
    stamp.draft.zone = offset ? fixedZone(offset, { timescale: scale.timescale }) : scale;
    if (this.from?.timescale.name === scale.timescale.name) return true;
    if (scale === MTC && !calendar) stamp.doubt = "its date may be of Earth or Mars; end it in MBC, or pass --from MTC";
    // Gulf and Bangladesh time share their letters with two satellite systems, which are written with a T.
    if (offsetsCalled(name).length && !/\dT\d/.test(cursor.text.slice(stamp.start, cursor.position))) {
      stamp.doubt = `${name} is a timescale and also a zone's abbreviation; for the timescale, pass --from ${name}`;
    }
    return true;
  }

  private readName(cursor: Cursor, stamp: Stamp, isMail: boolean): boolean {
    const name = cursor.take(ZONE_NAME)?.findLast(Boolean);
    if (!name) return false;
    const { draft } = stamp;
    if (/^(?:UTC?|GMT)$/i.test(name)) draft.zone = UTC;
    else if (/[/\d]/.test(name)) draft.zoneName = name;
    else draft.abbreviation = name;
    if (isMail && /^[ECMP][SD]T$/i.test(name)) stamp.mailOffset = parseRfc2822(`1 Jan 2000 00:00 ${name}`).offset;
    return true;
  }

  /** Reads `[Europe/Paris]` and `[u-ca=julian]`, and returns whether there was a zone. `[main]` is left alone. */
  private readTags(cursor: Cursor, stamp: Stamp): boolean {
    if (cursor.peek() !== 91) return false;
    const { position } = cursor;
    const [, offset, name] = cursor.take(ZONE_TAG) ?? [];
    const zone = offset ? fixedZone(offsetOf(offset)) : name ? this.zoneCalled(name) : undefined;
    const stated = stamp.draft.zone;
    if (!zone) cursor.position = position;
    // An offset from UTC must be one that the zone observes. Z and other timescales conflict with no zone.
    else if (!stated || (stated !== UTC && isOnUtc(stated) && isOnUtc(zone))) {
      Object.assign(stamp.draft, { zone, offset: stated?.observanceAt(0).offset });
    }
    // The digits are Gregorian whatever the calendar.
    cursor.take(CALENDAR_TAG);
    if (cursor.take(CRITICAL_TAG)) stamp.doubt = "it has an unknown annotation, which its ! forbids ignoring";
    return zone !== undefined;
  }
}

const AFTER_OFFSET: RegExp = sticky(`${SPACE}(?:${SCALE}|${ABBREVIATION}|[-+]\\d)`);

function readMeridiem(cursor: Cursor, { draft }: Stamp): boolean {
  const letter = draft.isPm === undefined && cursor.take(MERIDIEM)?.findLast(Boolean);
  if (!letter) return false;
  draft.isPm = letter.toUpperCase() === "P";
  // Some write 14:00 PM, which must then agree.
  if (draft.hour && draft.hour <= 12) Object.assign(draft, { hour12: draft.hour, hour: undefined });
  return true;
}

/** Reads the offset that ends at an index. `-00:00` gives `undefined`, since like `Z` it tells no local offset. */
function offsetUpTo(cursor: Cursor, end: number): number | undefined {
  while (!isDigit(cursor.peek())) cursor.position++;
  const isEast = cursor.peek(-1) === 43;
  let size = 0;
  for (let unit = 3600; cursor.position < end; unit /= 60) size += unit * cursor.number(2);
  return isEast ? size : -size || undefined;
}

function offsetOf(text: string): number {
  return parseInto({}, text.replace(/^[^-+\d]+/, "-"), "%z").offset as number;
}

/** Steps over the `CET` of Go's `+0100 CET`, which would be untrue of the new time. Any other word stays. */
function skipEcho(cursor: Cursor, offset: number): void {
  const { position } = cursor;
  const [, name = "", digits] = cursor.take(ECHO) ?? [];
  const echoes = digits
    ? cursor.text.slice(0, position).endsWith(digits.padEnd(5, "0"))
    : offsetsCalled(name).includes(offset);
  if (!echoes) cursor.position = position;
}
