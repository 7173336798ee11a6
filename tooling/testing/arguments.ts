import { expect, test } from "vitest";
import { refusal } from "./refusal.ts";

type Call = (...args: unknown[]) => unknown;

/** Returns values that JavaScript would quietly coerce, but that are not of the right one's type. */
function impostors(right: unknown): unknown[] {
  return [null, 1, "1", true, 1n].filter((each) => each === null || typeof each !== typeof right);
}

/** Tells fields and options from the objects that stand for themselves, such as calendars and zone sources. */
function isRecord(value: unknown): value is Record<string, unknown> {
  if (typeof value !== "object" || Object.getPrototypeOf(value) !== Object.prototype) return false;
  const members = Object.values(value as object);
  return members.length > 0 && !members.some((member) => typeof member === "function");
}

/** Returns an argument spoilt in each way: as a whole, in one of its keys, or by an unknown key. */
function spoilt(right: unknown): unknown[] {
  if (!isRecord(right)) return impostors(right);
  const inKeys = Object.keys(right).flatMap((key) => impostors(right[key]).map((each) => ({ ...right, [key]: each })));
  return [...impostors(right), ...inKeys, { ...right, unknown: 1 }];
}

/** Takes a right call of each function, and tests that a wrong type or an unknown key anywhere is a `TypeError`. */
export function testArguments(api: object, calls: Record<string, unknown[]>): void {
  test.each(Object.entries(calls))("%s refuses wrong types and unknown keys", (name, args) => {
    const call = Reflect.get(api, name) as Call;
    call(...args);
    const outcomes = args.flatMap((right, index) =>
      spoilt(right).map((wrong) => {
        try {
          return { index, wrong, outcome: refusal(() => call(...args.with(index, wrong))) };
        } catch (error) {
          return { index, wrong, outcome: `${error}` };
        }
      }),
    );
    expect(outcomes.filter(({ outcome }) => outcome !== "TypeError")).toEqual([]);
  });
}
