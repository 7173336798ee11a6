// Reads %z, %Z and %L.
import type { TimeZone } from "@orrery/chrono";
import { sameName } from "@orrery/chrono/internal";
import { isDigit, isLetter, type Scanner } from "@orrery/time/internal";
import { acceptBeforeDigit, acceptSign, countDigits, offsetSize } from "../numbers.ts";
import type { ReadStep } from "./read-plan.ts";
import { once, type Reading } from "./reading.ts";

/** Reads `Z`, `+01`, `+0100`, `+01:00`, or one of those with seconds. */
export function readLayoutOffset(scanner: Scanner, step: ReadStep, reading: Reading): void {
  if (scanner.accept("Z") || scanner.accept("z")) {
    reading.abbreviation ??= "Z";
    storeOffset(reading, 0);
  } else {
    storeOffset(reading, readSignedOffset(scanner, step));
  }
}

function storeOffset(reading: Reading, offset: number): void {
  const earlier = reading.offset ?? offset;
  // %z and %:z cut the seconds that %::z and a fixed zone's name keep.
  const [cut, whole] = Math.abs(earlier) < Math.abs(offset) ? [earlier, offset] : [offset, earlier];
  reading.offset = cut === whole || cut === whole - (whole % 60) ? whole : once(earlier, offset, "offset");
}

function readSignedOffset(scanner: Scanner, step: ReadStep): number {
  const { expected, colons } = step;
  const sign = acceptSign(scanner) || scanner.fail(expected);
  const run = countDigits(scanner);
  // A flag or a width makes one number of the hours and minutes, so that "+30" is half an hour.
  const isStyled = step.specifier === "z" && (step.pad !== "0" || step.width > 0);
  const count = step.digitsAfter && !colons ? Math.min(run, (step.width || 5) - 1) : run;
  let size: number;
  if (isStyled ? colons > 0 : count <= 2) {
    const hours = scanner.digits(1, count, expected);
    const minutes = acceptBeforeDigit(scanner, ":") ? scanner.digits(2, 2, expected) : 0;
    size = offsetSize(hours, minutes, acceptBeforeDigit(scanner, ":") ? scanner.digits(2, 2, expected) : 0);
  } else {
    const hasSeconds = count > 4 && !isStyled;
    const packed = scanner.digits(hasSeconds ? 4 : 1, hasSeconds ? 4 : count, expected);
    size = offsetSize(Math.floor(packed / 100), packed % 100, hasSeconds ? scanner.digits(2, 2, expected) : 0);
  }
  return sign * size + 0;
}

/** Reads letters such as `CEST`, or a numeric abbreviation such as `+0545`. */
export function readAbbreviation(
  scanner: Scanner,
  step: ReadStep,
  reading: Reading,
  defaultZone: TimeZone | undefined,
): void {
  const start = scanner.position;
  if (!acceptKnown(scanner, defaultZone?.fixed?.abbreviation) && !scanner.take(isLetter)) {
    if (!acceptSign(scanner) || !scanner.take(isDigit)) scanner.fail(step.expected, start);
    while (acceptBeforeDigit(scanner, ":")) scanner.take(isDigit);
  }
  const earlier = reading.abbreviation === "Z" ? undefined : reading.abbreviation?.toUpperCase();
  reading.abbreviation = scanner.text.slice(start, scanner.position);
  once(earlier, reading.abbreviation.toUpperCase(), "abbreviation");
}

/** Reads a zone's name. That of a fixed zone is its offset. */
export function readZoneName(
  scanner: Scanner,
  step: ReadStep,
  reading: Reading,
  defaultZone: TimeZone | undefined,
): void {
  const start = scanner.position;
  if (acceptKnown(scanner, defaultZone?.name) || (isLetter(scanner.peek()) && scanner.take(isNameCharacter))) {
    const name = scanner.text.slice(start, scanner.position);
    once(reading.zoneName?.toLowerCase(), name.toLowerCase(), "zoneName");
    reading.zoneName = name;
  } else {
    storeOffset(reading, readSignedOffset(scanner, step));
  }
}

/** Steps over a name that is expected, and so may hold any characters. */
function acceptKnown(scanner: Scanner, name: string | undefined): boolean {
  const { text, position } = scanner;
  if (!name || !sameName(text.slice(position, position + name.length), name)) return false;
  const next = scanner.peek(name.length);
  if (isNameCharacter(next) || (next === 58 && isDigit(scanner.peek(name.length + 1)))) return false;
  scanner.position += name.length;
  return true;
}

function isNameCharacter(code: number): boolean {
  return isLetter(code) || isDigit(code) || (code > 0 && "/_+-".includes(String.fromCharCode(code)));
}
