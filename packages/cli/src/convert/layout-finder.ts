import { scaleZones } from "@orrery/chrono";
import { type Calendar, gregorian } from "@orrery/datetime";
import { parseInto } from "@orrery/format";
import { type ReadStep, readPlan } from "@orrery/format/internal";
import type { Reading } from "../arguments/when.ts";
import { causeOf, isTimeError, UsageError } from "../failure.ts";
import { calendarOf } from "../leap-second.ts";
import { Cursor } from "./cursor.ts";
import type { Encoding } from "./encoding.ts";
import { HOURS_OFFSET, OFFSET } from "./offsets.ts";
import { SIGN, SPACE, sticky, WORD_START } from "./patterns.ts";
import { type Finder, type Stamp, stampAt } from "./stamp.ts";
import { UNIVERSAL } from "./zone-names.ts";

const BLANK: string = `(?:\\t|${SPACE})`;

/** What is surely more of a timestamp. A layout is the way out of lesser doubts, so those do not count here. */
const RUNS_ON: RegExp = sticky(
  `(?<=\\d)(?:[.:]\\d{1,9}|Z\\b|${HOURS_OFFSET}|${SPACE}?[AP]M(?![\\w:-]))|${SPACE}?(?:${OFFSET}|(?:${UNIVERSAL}|TAI|[ECMP][SD]T|CES?T)\\b)`,
);
const CLOCK_FOLLOWS: RegExp = sticky(`(?:T|${SPACE})\\d\\d?:\\d\\d`);

/** Refuses a layout that cannot tell a time. */
export function checkInputLayout(layout: string): void {
  const steps = readPlan(layout);
  if (steps.some(({ literal }) => /[\r\n]/.test(literal))) throw new UsageError("--input-layout cannot span lines");
  if (
    hasAny(steps, "s") ||
    hasAny(steps, "j") ||
    (hasAny(steps, "de") && hasAny(steps, "mbBh")) ||
    hasAny(steps, "UVW")
  ) {
    return;
  }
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
    const parts = steps.map((step, index) => this.literal(step.literal) + this.field(step, steps[index - 1], steps));
    const start = steps[0]?.literal ? "" : steps[0]?.digits ? "(?<!\\d|\\d[.])" : WORD_START;
    this.pattern = new RegExp(`${start}${parts.join("")}(?!(?<=\\d)\\d|(?<=[A-Za-z])[A-Za-z])`, "g");
    // Text at the layout's end says where a timestamp stops.
    const isOpen = steps.at(-1)?.specifier !== "" && !hasAny(steps, "zZL");
    this.runsOn = !isOpen ? undefined : hasAny(steps, "HIkls") ? RUNS_ON : CLOCK_FOLLOWS;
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
      const scale = draft.offset === undefined && draft.abbreviation && scaleZones.get(draft.abbreviation);
      if (scale && draft.zoneName === undefined) draft.zone = scale;
    } catch (error) {
      if (!isTimeError(error)) throw error;
      stamp.doubt = causeOf(error);
    }
    return stamp;
  }

  private literal(text: string): string {
    return text
      .split(/\s+/)
      .map((part) => this.encoding.fromText(part).replace(/[$()*+.?[\\\]^{|}]/g, "\\$&"))
      .join(`${BLANK}{1,8}`);
  }

  private field(step: ReadStep, previous: ReadStep | undefined, steps: readonly ReadStep[]): string {
    const { specifier, width, digitsAfter, maxDigits } = step;
    const { names } = this.calendar;
    if (specifier === "") return "";
    if ("aA".includes(specifier)) return this.anyOf([...names.weekdays, ...names.shortWeekdays]);
    if ("bBh".includes(specifier)) return this.anyOf([...names.months, ...names.shortMonths]);
    if ("pP".includes(specifier)) return this.anyOf(["AM", "PM"]);
    if (specifier === "z") return `(?:Z|${SIGN}\\d{1,6}(?::\\d\\d){0,2})`;
    if (specifier === "Z") return "(?:[A-Za-z]{1,6}|[-+]\\d\\d(?::?\\d\\d){0,2})";
    if (specifier === "L") return "(?:[A-Za-z][\\w+/-]{0,63}|[-+]\\d\\d(?::\\d\\d){1,2})";
    const isPacked = digitsAfter > 0 || (previous?.digitsAfter ?? 0) > 0;
    if (specifier === "N") return isPacked ? `(\\d{${maxDigits}})` : "(\\d{1,64})";
    // With nothing around it, only its length tells Unix time from any other number: these are 1973 to 2286.
    if (specifier === "s") return steps[0]?.literal ? "-?\\d{1,12}" : "\\d{9,10}";
    const digits = width || step.digits;
    const padding = step.pad === " " && previous ? " {0,8}" : "";
    const isWhole = (isPacked && step.pad === "0") || "GYy".includes(specifier);
    return `${padding}\\d{${isWhole ? digits : 1},${digits}}`;
  }

  /** Matches names in any case. The `i` flag will not do, since a layout's own text is read as it is. */
  private anyOf(names: readonly string[]): string {
    const anyCase = (name: string): string =>
      this.encoding.fromText(name).replace(/[a-z]/gi, (letter) => `[${letter.toUpperCase()}${letter.toLowerCase()}]`);
    return `(?:${names.map(anyCase).join("|")})`;
  }
}
