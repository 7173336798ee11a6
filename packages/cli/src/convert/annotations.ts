import { fixedZone, scaleZones, type TimeZone, UTC, type ZoneSource } from "@orrery/chrono";
import { isOnUtc } from "@orrery/chrono/internal";
import type { Cursor } from "./cursor.ts";
import { OFFSET, takeOffset } from "./offsets.ts";
import { sticky } from "./patterns.ts";
import type { Stamp } from "./stamp.ts";

const OFFSET_TAG: RegExp = sticky(`\\[!?${OFFSET}\\]`);
/** `-00:00`, like `Z`, tells the instant and no local offset (RFC 9557, section 2). */
const AFTER_MINUS_ZERO: RegExp = sticky("(?<=-00:?00)");
const NAME_TAG: RegExp = sticky("\\[!?([A-Za-z][\\w+/-]{0,63})\\]");
const CALENDAR_TAG: RegExp = sticky("\\[!?u-ca=(?:iso8601|gregory|gregorian|julian)\\]");
const CRITICAL_TAG: RegExp = sticky("\\[![\\w+/=-]{1,64}\\]");

/** Reads RFC 9557's `[Europe/Paris]` and `[u-ca=julian]`. Other words in brackets, such as `[main]`, are left alone. */
export class Annotations {
  private readonly zones: ZoneSource;
  /** Most words are no zone, and a folder is slow to say so. */
  private names: Set<string> | undefined;

  constructor(zones: ZoneSource) {
    this.zones = zones;
  }

  /** Reads any annotations into a timestamp, and returns whether one was a zone. */
  read(cursor: Cursor, stamp: Stamp): boolean {
    if (cursor.peek() !== 91) return false;
    const stated = cursor.sees(AFTER_MINUS_ZERO) ? UTC : stamp.draft.zone;
    const zone = this.takeZone(cursor);
    // An offset from UTC must be one that the zone observes. Z and other timescales conflict with no zone.
    if (zone && (!stated || (stated !== UTC && isOnUtc(stated) && isOnUtc(zone)))) {
      stamp.draft.zone = zone;
      stamp.draft.offset = stated?.observanceAt(0).offset;
    }
    // The digits are Gregorian whatever the calendar.
    cursor.take(CALENDAR_TAG);
    if (cursor.take(CRITICAL_TAG)) stamp.doubt = "it has an unknown annotation, which its ! forbids ignoring";
    return zone !== undefined;
  }

  private takeZone(cursor: Cursor): TimeZone | undefined {
    const { position } = cursor;
    const name = cursor.take(NAME_TAG)?.[1];
    if (name === undefined) {
      const offset = takeOffset(cursor, OFFSET_TAG);
      return offset === undefined ? undefined : fixedZone(offset);
    }
    this.names ??= new Set(this.zones.names().filter(isPlace).map(spelling));
    if (this.names.has(spelling(name))) return this.zones.get(name);
    cursor.position = position;
    return undefined;
  }
}

/** `[GPS]` tags a message. A timescale's name is written after a space. */
function isPlace(name: string): boolean {
  return name === "UTC" || !scaleZones.get(name);
}

/** Letter case counts in a single word: `[Japan]` is a zone, but `[factory]` is a thread. */
function spelling(name: string): string {
  return /\/|^utc$/i.test(name) ? name.toLowerCase() : name;
}
