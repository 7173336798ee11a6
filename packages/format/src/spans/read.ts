// Reads a length of time, as ISO 8601 or in words, into amounts of units.
import type { Period } from "@orrery/datetime";
import { fail, isDigit, isLetter, type Scanner, show } from "@orrery/time/internal";
import { readWhole } from "../iso/plain.ts";
import { acceptBeforeDigit, acceptSign } from "../numbers.ts";

/** So many of one unit. */
export interface Amount {
  readonly field: keyof Period;
  readonly sign: number;
  /** The digits before the point. */
  readonly whole: string;
  /** The digits after it. */
  readonly fraction: string;
}

/** Each unit's names. All but the one-letter ones may take an "s" too. */
const UNIT_NAMES: readonly (readonly [field: keyof Period, names: string])[] = [
  ["years", "y yr year"],
  ["months", "mo mon month"],
  ["weeks", "w wk week"],
  ["days", "d day"],
  ["hours", "h hr hour"],
  ["minutes", "m min minute"],
  ["seconds", "s sec second"],
  ["milliseconds", "ms msec milli millisecond"],
  ["microseconds", "us µs μs usec micro microsecond"],
  ["nanoseconds", "ns nsec nano nanosecond"],
];

/** Reads all of a text. No unit comes twice. */
export function readAmounts(text: string): Amount[] {
  return readWhole(text, (scanner) => {
    const start = scanner.position;
    const sign = acceptSign(scanner) || 1;
    if (scanner.accept("P") || scanner.accept("p")) return readIso(scanner, sign);
    scanner.position = start;
    return readWords(scanner);
  });
}

function readIso(scanner: Scanner, overallSign: number): Amount[] {
  const amounts: Amount[] = [];
  const readPart = (letters: string, fields: readonly (keyof Period)[]): void => {
    let next = 0;
    do {
      const sign = (acceptSign(scanner) || 1) * overallSign;
      const [whole, fraction] = readDecimal(scanner);
      const index = letters.indexOf(String.fromCharCode(scanner.peek()).toUpperCase(), next);
      if (index < 0) scanner.fail(`one of ${[...letters.slice(next)].join(", ")}`);
      scanner.position++;
      amounts.push({ field: fields[index] as keyof Period, sign, whole, fraction });
      next = index + 1;
    } while (next < letters.length && startsNumber(scanner));
  };
  const acceptT = (): boolean => scanner.accept("T") || scanner.accept("t");

  const startsWithTime = acceptT();
  if (!startsWithTime) readPart("YMWD", ["years", "months", "weeks", "days"]);
  if (startsWithTime || acceptT()) readPart("HMS", ["hours", "minutes", "seconds"]);
  return amounts;
}

function startsNumber(scanner: Scanner): boolean {
  const { position } = scanner;
  const starts = acceptSign(scanner) !== 0 || isDigit(scanner.peek());
  scanner.position = position;
  return starts;
}

function readWords(scanner: Scanner): Amount[] {
  const amounts: Amount[] = [];
  let loneM: number | undefined;
  do {
    const sign = acceptSign(scanner);
    const start = scanner.position;
    const [whole, fraction] = readDecimal(scanner);
    if (scanner.text[start + whole.length] === "," && fraction.length === 3 && Number(whole) > 0) {
      const number = scanner.text.slice(start, scanner.position);
      fail("parse", `${number} is ambiguous; write ${whole}${fraction} or ${whole}.${fraction}`, start);
    }
    scanner.spaces();
    const unitAt = scanner.position;
    const field = readUnit(scanner);
    if (amounts.some((amount) => amount.field === field)) scanner.fail(`no second amount of ${field}`, unitAt);
    if (field === "minutes" && scanner.position === unitAt + 1) loneM = unitAt;
    amounts.push({ field, sign, whole, fraction });
  } while (acceptSeparator(scanner));
  if (loneM !== undefined && mayBeMonths(scanner.text[loneM], amounts)) {
    fail("parse", `the ${scanner.text[loneM]} in ${show(scanner.text)} is ambiguous; write min or mo`, loneM);
  }

  // In "-1h 30m" the sign is on the whole; in "-1h +30m" and "-1h -30m" each field has its own.
  const shared = amounts.slice(1).some(({ sign }) => sign) ? 1 : amounts[0]?.sign || 1;
  return amounts.map((amount) => ({ ...amount, sign: amount.sign || shared }));
}

/** Some write 1M for a month and some for a minute, and the m of "1y 2m" or "2m 3d" stands where months do. */
function mayBeMonths(letter: string | undefined, amounts: readonly Amount[]): boolean {
  const at = amounts.findIndex(({ field }) => field === "minutes");
  const [before, after] = [amounts[at - 1]?.field, amounts[at + 1]?.field];
  if (before !== undefined) return before === "years";
  return letter === "M" || after === "weeks" || after === "days";
}

/** Steps over white space, a comma and "and", and returns whether another amount must follow. */
function acceptSeparator(scanner: Scanner): boolean {
  scanner.spaces();
  const hasComma = scanner.accept(",");
  scanner.spaces();
  const hasAnd = scanner.text.slice(scanner.position, scanner.position + 3).toLowerCase() === "and";
  if (hasAnd) scanner.position += 3;
  scanner.spaces();
  return hasComma || hasAnd || scanner.peek() >= 0;
}

function readDecimal(scanner: Scanner): [whole: string, fraction: string] {
  const { position } = scanner;
  const whole = scanner.take(isDigit);
  const hasPoint = acceptBeforeDigit(scanner, ".") || (whole !== "" && acceptBeforeDigit(scanner, ","));
  return whole || hasPoint ? [whole, hasPoint ? scanner.take(isDigit) : ""] : scanner.fail("a number", position);
}

function readUnit(scanner: Scanner): keyof Period {
  const { position } = scanner;
  const word = scanner.take((code) => isLetter(code) || code === 0xb5 || code === 0x3bc).toLowerCase();
  const isName = (name: string): boolean => word === name || (name.length > 1 && word === `${name}s`);
  return (
    UNIT_NAMES.find(([, names]) => names.split(" ").some(isName))?.[0] ??
    scanner.fail("a unit such as h, min or seconds", position)
  );
}
