import { fixedZone, UTC } from "@orrery/chrono";
import { format, formatLocalized, formatRelative, intlLocale, parse, parseIso } from "@orrery/format";
import { afterEach, expect, test, vi } from "vitest";
import { at } from "../../../tooling/testing/values.ts";

const value = at("2024-07-01T12:00");

afterEach(() => vi.restoreAllMocks());

/** Returns the size of the largest Map that the work stores into. */
function largestMap(work) {
  const { set } = Map.prototype;
  let largest = 0;
  Map.prototype.set = function (key, item) {
    largest = Math.max(largest, this.size + 1);
    return set.call(this, key, item);
  };
  try {
    work();
  } finally {
    Map.prototype.set = set;
  }
  return largest;
}

test.each([
  ["layouts to write", (n) => format(value, `%F #${n}`) === `2024-07-01 #${n}`],
  ["layouts to read", (n) => parse(`2024-07-01 #${n}`, `%F #${n}`, { defaultZone: UTC }).day === 1],
  ["offsets", (n) => parseIso(`2024-07-01T12:00${fixedZone(n).name}`).offset === n],
  ["languages", (n) => formatRelative(value, value, `en-x-${n}`) === "now"],
])("2,000 %s are each served rightly, and no cache keeps them all", (_, isRight) => {
  const wrong = [];
  const largest = largestMap(() => {
    for (let n = 0; n < 2000; n++) if (!isRight(n)) wrong.push(n);
  });
  expect(wrong).toEqual([]);
  expect(largest).toBeLessThanOrEqual(1024);
});

test("Intl objects are made once", () => {
  const use = () => {
    intlLocale("sv");
    formatLocalized(value, ["sv"], { dateStyle: "long" });
    formatRelative(value, value, "sv");
  };
  use();
  const makers = [vi.spyOn(Intl, "DateTimeFormat"), vi.spyOn(Intl, "RelativeTimeFormat")];
  use();
  for (const maker of makers) expect(maker).not.toHaveBeenCalled();
});
