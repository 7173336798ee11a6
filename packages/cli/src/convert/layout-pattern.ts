// Turns a layout into a pattern that finds text of its shape. Whether that text is a time is for the parser to say.
import type { Calendar } from "@orrery/datetime";
import type { ReadStep } from "@orrery/format/internal";
import type { Encoding } from "./encoding.ts";
import { SIGN, SPACE, WORD_START } from "./patterns.ts";

/** A match does not stop within a number or a word. */
const END = "(?!(?<=\\d)\\d|(?<=[A-Za-z])[A-Za-z])";

/** Only its length tells Unix time from any other number, unless it is alone on its line. These are 1973 to 2286. */
const BARE_SECONDS = "(?:(?<![^\\r\\n])-?\\d{1,12}(?![^\\r\\n])|(?:(?<![\\w-])-)?\\d{9,10})";

/** Returns the pattern for a layout's steps. It captures the digits of a fraction, and nothing else. */
export function layoutPattern(steps: readonly ReadStep[], calendar: Calendar, encoding: Encoding): RegExp {
  const [first] = steps;
  const start = first?.literal ? "" : first?.digits ? "(?<!\\d\\.?)" : WORD_START;
  const parts = steps.map((step, index) => {
    const field =
      step.digits && step.specifier !== "z" ? number(step, steps[index - 1]) : word(step, calendar, encoding);
    return literal(encoding, step.literal) + field;
  });
  return new RegExp(start + parts.join("") + END, "g");
}

function literal(encoding: Encoding, text: string): string {
  const escaped = (part: string): string => encoding.fromText(part).replace(/[$()*+.?[\\\]^{|}]/g, "\\$&");
  return text.split(/\s+/).map(escaped).join(`(?:\\t|${SPACE}){1,8}`);
}

function number(step: ReadStep, previous: ReadStep | undefined): string {
  const { specifier, pad } = step;
  const isPacked = step.digitsAfter > 0 || (previous?.digitsAfter ?? 0) > 0;
  if (specifier === "N") return isPacked ? `(\\d{${step.maxDigits}})` : "(\\d{1,64})";
  if (specifier === "s") return step.literal ? "-?\\d{1,12}" : BARE_SECONDS;
  const digits = step.width || step.digits;
  const isWhole = (isPacked && pad === "0") || "GYy".includes(specifier);
  return `${pad === " " && previous ? " {0,8}" : ""}\\d{${isWhole ? digits : 1},${digits}}`;
}

function word({ specifier }: ReadStep, { names }: Calendar, encoding: Encoding): string {
  // The `i` flag will not do, since a layout's own text is read as it is.
  const anyCase = (name: string): string =>
    encoding.fromText(name).replace(/[a-z]/gi, (letter) => `[${letter.toUpperCase()}${letter.toLowerCase()}]`);
  const anyOf = (...list: readonly string[]): string => `(?:${list.map(anyCase).join("|")})`;

  if (specifier === "") return "";
  if ("aA".includes(specifier)) return anyOf(...names.weekdays, ...names.shortWeekdays);
  if ("bBh".includes(specifier)) return anyOf(...names.months, ...names.shortMonths);
  if ("pP".includes(specifier)) return anyOf("AM", "PM");
  if (specifier === "z") return `(?:Z|${SIGN}\\d{1,6}(?::\\d\\d){0,2})`;
  return `(?:${specifier === "Z" ? "[A-Za-z]{1,6}" : "[A-Za-z][\\w+/-]{0,63}"}|[-+]\\d\\d(?::?\\d\\d){0,2})`;
}
