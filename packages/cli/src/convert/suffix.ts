// What follows a clock: AM or PM, an offset, a zone's or a timescale's name, and RFC 9557's annotations.
// What may be one of those is understood or makes the timestamp doubtful, unless it is likelier a host or a message.
import { fixedZone, MTC, scaleZones, type TimeZone, UTC } from "@orrery/chrono";
import { parseRfc2822 } from "@orrery/format";
import { offsetsCalled } from "../abbreviations.ts";
import type { Reading } from "../arguments/when.ts";
import { Annotations } from "./annotations.ts";
import type { Cursor } from "./cursor.ts";
import { HOURS_OFFSET, OFFSET, PACKED_OFFSET, takeOffset } from "./offsets.ts";
import { GAP, SIGN, SPACE, sticky, WORD_END } from "./patterns.ts";
import type { Stamp } from "./stamp.ts";
import { ABBREVIATION, PLACE, SCALE, UNIVERSAL, ZONE_IN_WORDS } from "./zone-names.ts";

/** What a suffix follows: ISO 8601 with a `T` or with a space, the clock of another form, or the year that ends C's. */
export type Kind = "iso" | "spaced" | "apache" | "mail" | "c" | "syslog" | "year";

const LETTER_Z = 90;
const NAME: string = `(?:${UNIVERSAL}|${ABBREVIATION}|${PLACE})`;

/** Every suffix starts like this. Most text does not, and so costs one test. */
const ANY_SUFFIX: RegExp = sticky(
  `[\\d[Zz]|[./:]\\d|(?:${GAP})?[[(]?(?:${SIGN}\\d|${NAME}|${SCALE}|${ZONE_IN_WORDS}|Z\\b|[AaPp]\\.? ?[Mm])`,
);
/** Linux starts messages with `PM:`. */
const MERIDIEM: RegExp = sticky(`(?:${GAP})?([AP])(?:M(?!:)${WORD_END}|\\. ?M\\.|M(?=${OFFSET}))`, "i");
/** A word and more of a message, as opposed to a word that ends a field or comes before a zone. */
const MESSAGE: RegExp = sticky(`${GAP}[A-Za-z]{2,5}(?::|${SPACE}(?!${NAME}\\b|MBC)[A-Za-z])`);
const USUAL_OFFSET: RegExp = sticky(`${SPACE}?${OFFSET}|${HOURS_OFFSET}`);
const CERTAIN_OFFSET: RegExp = sticky(`(?:${GAP})?(?:${PACKED_OFFSET}|${OFFSET})|${HOURS_OFFSET}`);
const UNIVERSAL_BEFORE_OFFSET: RegExp = sticky(`${SPACE}?${UNIVERSAL}(?=${SPACE}?${OFFSET})`);
/** But `-12 degrees` is a reading. */
const SPACED_HOURS: RegExp = sticky(`${SPACE}${HOURS_OFFSET}(?![\\w%]|(?<=1\\d) [a-z])`);
const BEFORE_WORD: RegExp = sticky(" ?[A-Za-z\\x80-\\uffff]");
const ZULU: RegExp = sticky(`Z(?!${SIGN}\\d\\d:)|z(?![A-Za-z])|${SPACE}(?:Z|UTC|GMT)${WORD_END}(?!${SPACE}?${OFFSET})`);
const SCALE_NAME: RegExp = sticky(`(?:${GAP})?(${SCALE})( MBC)?${WORD_END}`);
const ZONE_NAME: RegExp = sticky(`(?:${GAP})?(?:(${NAME})${WORD_END}|\\((${NAME})\\))|${GAP}\\[(${NAME})\\]`);

/** What is joined to a clock, and that nothing above could read. */
const RUN_ON: RegExp = sticky(`[.:]?\\d{1,9}|/\\d\\d:\\d\\d|Z?${SIGN}\\d[\\d:]{0,8}`);

/** What may be a zone, and that nothing above could read. `utc-server` and `cet.example.org` are hosts. */
const STRAY_ZONE: RegExp = sticky(
  [
    `${GAP}(?:${OFFSET}|${SIGN}\\d\\d?:\\d\\d)`,
    `(?:${GAP})?[[(]${OFFSET}`,
    `(?:${GAP})?(?:[[(]?(?:${NAME}|TAI|${ZONE_IN_WORDS})|\\(?${SCALE})(?:${SIGN}\\d[\\d:]{0,7}|(?!\\w|[-.]\\w))`,
  ].join("|"),
);
const STRAY_MERIDIEM: RegExp = sticky(`(?:${GAP})?[AaPp]\\.?[Mm]\\b(?![-.][A-Za-z]|\\.\\d)`);

/** Reads what follows the clocks of one file. */
export class Suffixes {
  private readonly from: TimeZone | undefined;
  private readonly annotations: Annotations;

  constructor({ from, zones }: Reading) {
    this.from = from;
    this.annotations = new Annotations(zones);
  }

  /** Reads any suffix into a timestamp. */
  read(cursor: Cursor, stamp: Stamp, kind: Kind): void {
    const isLikely = kind === "apache" || cursor.peek() === LETTER_Z;
    if (!(isLikely || cursor.sees(ANY_SUFFIX)) || this.readOffset(cursor, stamp, kind)) return;

    // A T promises a 24-hour clock, so the benefit of the doubt goes to the message.
    const mayHaveMeridiem = kind !== "year" && !(kind === "iso" && cursor.sees(MESSAGE));
    const hasMeridiem = mayHaveMeridiem && readMeridiem(cursor, stamp);
    cursor.take(UNIVERSAL_BEFORE_OFFSET);
    const isRead =
      this.readOffset(cursor, stamp, kind) ||
      this.readSpacedHours(cursor, stamp, kind) ||
      (isIso(kind) && this.readScale(cursor, stamp, kind, 0)) ||
      readName(cursor, stamp, kind === "mail" && !hasMeridiem) ||
      this.annotations.read(cursor, stamp);
    if (!isRead && skipStray(cursor, kind, mayHaveMeridiem && (stamp.draft.hour ?? 0) <= 12)) {
      stamp.doubt = "its end is not understood; describe it with --input-layout";
    }
  }

  /** Reads `Z`, `UTC` or an offset, and what may come after those. */
  private readOffset(cursor: Cursor, stamp: Stamp, kind: Kind): boolean {
    const pattern = kind === "mail" || kind === "apache" ? CERTAIN_OFFSET : USUAL_OFFSET;
    const offset = cursor.peek() === LETTER_Z ? undefined : takeOffset(cursor, pattern);
    if (offset !== undefined) {
      stamp.draft.zone = fixedZone(offset);
      // The timestamp is whole already, and "+02:00 GPS fix" is far likelier than an offset from GPS time.
      if (kind === "iso" && cursor.sees(SCALE_NAME) && !cursor.sees(MESSAGE))
        this.readScale(cursor, stamp, kind, offset);
    } else if (cursor.skip(ZULU)) {
      stamp.draft.zone = UTC;
    } else {
      return false;
    }
    this.annotations.read(cursor, stamp);
    return true;
  }

  /** Reads the ` -03` that Postgres and `date` write for a zone with no letters. It may as well be a temperature. */
  private readSpacedHours(cursor: Cursor, stamp: Stamp, kind: Kind): boolean {
    const offset = takeOffset(cursor, SPACED_HOURS);
    if (offset === undefined) return false;
    stamp.draft.zone = this.from ?? fixedZone(offset);
    stamp.draft.offset = offset;
    if (!this.from && kind !== "c" && cursor.sees(BEFORE_WORD)) {
      stamp.doubt = "it ends in an offset or a number; pass --from ZONE";
    }
    return true;
  }

  private readScale(cursor: Cursor, stamp: Stamp, kind: Kind, offset: number): boolean {
    const mayBeMessage = this.from && kind === "spaced" && cursor.sees(MESSAGE);
    const match = cursor.take(SCALE_NAME);
    if (!match) return false;
    const [, name = "", calendar] = match;
    const scale = SCALES.get(name.toUpperCase()) as TimeZone;
    stamp.draft.zone = offset ? fixedZone(offset, { timescale: scale.timescale }) : scale;
    if (this.from?.timescale.name === scale.timescale.name) return true;
    if (scale === MTC && !calendar) stamp.doubt = "its date may be of Earth or Mars; end it in MBC, or pass --from MTC";
    // Gulf and Bangladesh time share their letters with two satellite systems, whose times are written with a T.
    if (offsetsCalled(name).length && kind === "spaced") {
      stamp.doubt = `${name} is a timescale and also a zone's abbreviation; for the timescale, pass --from ${name}`;
    } else if (mayBeMessage) {
      stamp.doubt = `${name} may be a timescale or start the message; leave --from out, or give --input-layout`;
    }
    return true;
  }
}

const SCALES: Map<string, TimeZone | undefined> = new Map(
  scaleZones.names().map((name) => [name, scaleZones.get(name)]),
);

function isIso(kind: Kind): boolean {
  return kind === "iso" || kind === "spaced";
}

/** Steps over what may be more of the timestamp, and returns whether there was any. In syslog, a word is the host. */
function skipStray(cursor: Cursor, kind: Kind, mayHaveMeridiem: boolean): boolean {
  if (cursor.skip(RUN_ON)) return true;
  return kind !== "syslog" && (cursor.skip(STRAY_ZONE) || (mayHaveMeridiem && cursor.skip(STRAY_MERIDIEM)));
}

function readMeridiem(cursor: Cursor, { draft }: Stamp): boolean {
  const letter = draft.isPm === undefined && cursor.take(MERIDIEM)?.[1];
  if (!letter) return false;
  draft.isPm = letter.toUpperCase() === "P";
  // Some write 14:00 PM, where the two must agree.
  if (draft.hour && draft.hour <= 12) [draft.hour12, draft.hour] = [draft.hour, undefined];
  return true;
}

function readName(cursor: Cursor, stamp: Stamp, isMail: boolean): boolean {
  const match = cursor.take(ZONE_NAME);
  const name = match?.[1] ?? match?.[2] ?? match?.[3];
  if (!name) return false;
  const { draft } = stamp;
  if (/^(?:UTC?|GMT)$/i.test(name)) draft.zone = UTC;
  else if (/[/\d]/.test(name)) draft.zoneName = name;
  else draft.abbreviation = name;
  if (isMail && /^[ECMP][SD]T$/i.test(name)) stamp.mailOffset = parseRfc2822(`1 Jan 2000 00:00 ${name}`).offset;
  return true;
}
