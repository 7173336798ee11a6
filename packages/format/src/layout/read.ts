import type { TimeZone } from "@orrery/chrono";
import { isDigit, isLetter, isSpace, Scanner, show } from "@orrery/time/internal";
import { acceptName, type NameTable, type NameTables } from "../names.ts";
import { acceptSign, countDigits } from "../numbers.ts";
import { type ReadStep, spacesBefore } from "./read-plan.ts";
import { readAbbreviation, readLayoutOffset, readZoneName } from "./read-zone.ts";
import { blankReading, completeYears, once, type Reading, store } from "./reading.ts";

/** Reads all of a text by a layout. White space around it is ignored. */
export function read(
  text: string,
  steps: readonly ReadStep[],
  names: NameTables,
  defaultZone: TimeZone | undefined,
): Reading {
  const scanner = new Scanner(text);
  const reading = blankReading();
  scanner.spaces();
  for (let i = 0; i < steps.length; i++) {
    const step = steps[i] as ReadStep;
    const { specifier } = step;
    readLiteral(scanner, step.literal);
    if (step.pad === " ") scanner.spaces();
    if (specifier === "z") readLayoutOffset(scanner, step, reading);
    else if (specifier === "N") readFraction(scanner, step, reading);
    else if (step.digits) store(reading, specifier, readNumber(scanner, step));
    else if (specifier) readWord(scanner, step, reading, names, defaultZone);
  }
  scanner.spaces();
  scanner.end();
  completeYears(reading);
  return reading;
}

function readLiteral(scanner: Scanner, literal: string): void {
  for (let i = 0; i < literal.length; i++) {
    const code = literal.charCodeAt(i);
    if (isSpace(code)) readSpace(scanner);
    else if (scanner.peek() === code) scanner.position++;
    else scanner.fail(show(literal.slice(i).trimEnd()));
  }
}

/** White space may be missing, as in "3:27PM", but not where it alone parts two numbers or two words. */
function readSpace(scanner: Scanner): void {
  if (scanner.spaces() || scanner.position === 0) return;
  const [before, after] = [scanner.peek(-1), scanner.peek()];
  if ((isDigit(before) && isDigit(after)) || (isLetter(before) && isLetter(after))) scanner.fail("white space");
}

function readNumber(scanner: Scanner, step: ReadStep): number {
  const isPlain = isDigit(scanner.peek()) && !step.digitsAfter;
  return isPlain ? scanner.digits(1, step.maxDigits, step.expected) : readSignedOrPacked(scanner, step);
}

function readSignedOrPacked(scanner: Scanner, step: ReadStep): number {
  const { specifier, digitsAfter, literal } = step;
  const { position } = scanner;
  const sign = !isDigit(scanner.peek()) && "CGsY".includes(specifier) ? acceptSign(scanner) : 0;
  let max = step.maxDigits;
  if (digitsAfter) {
    // Spaces and a sign have used part of the width, though a year keeps its four digits.
    if (step.pad === " ")
      max -= Math.max(0, spacesBefore(scanner.text, position) - spacesBefore(literal, literal.length));
    if (sign && (step.width || specifier === "C")) max--;
    // In %s%3N, the seconds are whatever the fraction leaves.
    if (specifier === "s") max = countDigits(scanner) - digitsAfter;
  }
  const size = scanner.digits(1, Math.max(1, max), step.expected);
  // %s rounds down, so a fraction after "-0" would land on the wrong side of zero.
  if (specifier === "s" && sign < 0 && size === 0) scanner.fail(`${step.expected}, rounded down,`, position);
  return sign < 0 ? -size : size;
}

function readFraction(scanner: Scanner, step: ReadStep, reading: Reading): void {
  const nsec = scanner.fraction(step.expected, step.digitsAfter ? step.maxDigits : Infinity);
  if (step.pad === " ") scanner.spaces();
  // A layout may give the fraction twice, cut to different lengths.
  const earlier = reading.nanosecond ?? nsec;
  const [short, long] = earlier < nsec ? [earlier, nsec] : [nsec, earlier];
  reading.nanosecond = short === long || isCutFrom(short, long) ? long : once(earlier, nsec, "nanosecond");
}

function isCutFrom(short: number, long: number): boolean {
  for (let unit = 10; unit < 1e9; unit *= 10) if (long - (long % unit) === short) return true;
  return false;
}

function readWord(
  scanner: Scanner,
  step: ReadStep,
  reading: Reading,
  names: NameTables,
  defaultZone: TimeZone | undefined,
): void {
  const { specifier } = step;
  if (step.width && step.pad === "0") scanner.take((code) => code === 48);
  if (specifier === "b" || specifier === "B" || specifier === "h") {
    reading.month = once(reading.month, readName(scanner, names.months, step), "month");
  } else if (specifier === "a" || specifier === "A") {
    reading.dayOfWeek = once(reading.dayOfWeek, readName(scanner, names.weekdays, step), "dayOfWeek");
  } else if (specifier === "Z") {
    readAbbreviation(scanner, step, reading, defaultZone);
  } else if (specifier === "L") {
    readZoneName(scanner, step, reading, defaultZone);
  } else {
    reading.isPm = once(reading.isPm, readName(scanner, names.dayPeriods, step) === 2, "isPm");
  }
}

function readName(scanner: Scanner, table: NameTable, step: ReadStep): number {
  return acceptName(scanner, table) || scanner.fail(step.expected);
}
