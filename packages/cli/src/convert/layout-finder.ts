import { scaleZones } from "@orrery/chrono";
import { type Calendar, gregorian } from "@orrery/datetime";
import { parseInto } from "@orrery/format";
import { type ReadStep, readPlan } from "@orrery/format/internal";
import type { Reading } from "../arguments/when.ts";
import { causeOf, isTimeError, UsageError } from "../failure.ts";
import { calendarOf } from "../leap-second.ts";
import { Cursor } from "./cursor.ts";
import type { Encoding } from "./encoding.ts";
import { layoutPattern } from "./layout-pattern.ts";
import { HOURS_OFFSET, OFFSET } from "./offsets.ts";
import { SPACE, sticky } from "./patterns.ts";
import { type Finder, type Stamp, stampAt } from "./stamp.ts";

/** What is surely more of a timestamp. Words are not looked at, since a layout is the way to say that they are no zones. */
const RUNS_ON: RegExp = sticky(
  `(?<=\\d)(?:[.:]\\d{1,9}|Z\\b|${HOURS_OFFSET}|${SPACE}?[AP]M(?![\\w:-]))|${SPACE}?${OFFSET}`,
);
const FRACTION_FOLLOWS: RegExp = sticky("(?<!\\.\\d{1,64})\\.\\d{1,9}");
const CLOCK_FOLLOWS: RegExp = sticky(`(?:T|${SPACE})\\d\\d?:\\d\\d`);

/** Refuses a layout that cannot tell a time. */
export function checkInputLayout(layout: string): void {
  const steps = readPlan(layout);
  if (steps.some(({ literal }) => /[\r\n]/.test(literal))) throw new UsageError("--input-layout cannot span lines");
  if (hasAny(steps, "sjUVW") || (hasAny(steps, "de") && hasAny(steps, "mbBh"))) return;
  throw new UsageError('--input-layout needs a date, in strftime\'s specifiers, as in "%d.%m.%Y %H:%M:%S"');
}

function hasAny(steps: readonly ReadStep[], specifiers: string): boolean {
  return steps.some(({ specifier }) => specifier !== "" && specifiers.includes(specifier));
}

/** Finds the timestamps of one layout. A pattern made from it finds their shape, and the library reads them. */
export class LayoutFinder implements Finder {
  readonly reach: number;
  private readonly layout: string;
  private readonly encoding: Encoding;
  private readonly calendar: Calendar;
  private readonly pattern: RegExp;
  private readonly runsOn: RegExp | undefined;

  constructor(layout: string, { from }: Reading, encoding: Encoding) {
    const steps = readPlan(layout);
    this.layout = layout;
    this.encoding = encoding;
    this.calendar = from ? calendarOf(from) : gregorian;
    this.reach = 512 + 128 * steps.length + 32 * layout.length;
    this.pattern = layoutPattern(steps, this.calendar, encoding);
    // Text at the layout's end says where a timestamp stops.
    const isOpen = steps.at(-1)?.specifier !== "" && !hasAny(steps, "zZL");
    if (isOpen) this.runsOn = hasAny(steps, "s") ? FRACTION_FOLLOWS : hasAny(steps, "HIkl") ? RUNS_ON : CLOCK_FOLLOWS;
  }

  find(text: string, from: number, to: number): Stamp | undefined {
    this.pattern.lastIndex = from;
    const match = this.pattern.exec(text);
    if (!match || match.index >= to) return undefined;
    const stamp = stampAt(match.index);
    const cursor = new Cursor(text, this.pattern.lastIndex);
    if (this.runsOn && cursor.take(this.runsOn)) stamp.doubt = "it goes on past the end of --input-layout";
    stamp.end = cursor.position;
    stamp.fraction = match.findLast((group, index) => index > 0 && group) ?? "";
    try {
      const { draft } = stamp;
      parseInto(draft, this.encoding.toText(match[0]), this.layout, { calendar: this.calendar });
      // The library checks an abbreviation against the zone, so TAI must be given as the zone.
      const scale = draft.offset === undefined && draft.abbreviation && scaleZones.get(draft.abbreviation);
      if (scale && draft.zoneName === undefined) draft.zone = scale;
    } catch (error) {
      if (!isTimeError(error)) throw error;
      stamp.doubt = causeOf(error);
    }
    return stamp;
  }
}
