import { convert, convertAll, leapSeconds, setLeapSeconds, tai, utc } from "@orrery/chrono";
import { instant } from "@orrery/time";
import { afterEach, expect, test } from "vitest";
import { timeError } from "../../../../tooling/testing/refusal.ts";
import { reading } from "../fixtures/reading.ts";

const embedded = leapSeconds();
afterEach(() => setLeapSeconds(embedded));

const NEW_YEAR = reading("2031-01-01");
const plus = (at, offset) => ({ entries: [...embedded.entries, { at, offset }] });
const leadsAt = (sec) => convertAll(instant(sec), utc, tai).map((onTai) => onTai.sec - sec);
const aroundNewYear = () => [-2, -1, 0].map((sec) => leadsAt(NEW_YEAR.sec + sec));

test("the embedded table runs from 10 s in 1972 to 37 s in 2017", () => {
  expect(embedded.entries[0]).toEqual({ at: reading("1972-01-01"), offset: 10 });
  expect(embedded.entries[27]).toEqual({ at: reading("2017-01-01"), offset: 37 });
  expect(embedded.expires.compare(reading("2027-06-28"))).toBeGreaterThanOrEqual(0);
});

test("a new leap second repeats the end of its day", () => {
  expect(aroundNewYear()).toEqual([[37], [37], [37]]);
  setLeapSeconds(plus(NEW_YEAR, 38));
  expect(aroundNewYear()).toEqual([[37], [37, 38], [38]]);
});

test("a negative leap second skips it", () => {
  setLeapSeconds(plus(NEW_YEAR, 36));
  expect(aroundNewYear()).toEqual([[37], [], [36]]);
  expect(convert(instant(NEW_YEAR.sec + 36, -1), tai, utc)).toEqual(instant(NEW_YEAR.sec - 1, -1));
  expect(convert(instant(NEW_YEAR.sec + 36), tai, utc)).toEqual(NEW_YEAR);
});

test("a shorter table replaces the longer one, expired or not, and leaves the 1960s alone", () => {
  const table = { entries: embedded.entries.slice(0, 2), expires: reading("1972-12-28") };
  setLeapSeconds(table);
  expect(leapSeconds()).toEqual(table);
  expect(leadsAt(NEW_YEAR.sec)).toEqual([11]);
  expect(String(convert(instant(0), utc, tai))).toBe("8.000082");
});

test("a table with no expiry does not inherit one", () => {
  setLeapSeconds(plus(NEW_YEAR, 38));
  expect(leapSeconds()).toEqual(plus(NEW_YEAR, 38));
});

test("changing a table afterwards changes nothing", () => {
  const table = plus(NEW_YEAR, 38);
  setLeapSeconds(table);
  table.entries.at(-1).offset = 99;
  leapSeconds().entries.pop();
  expect(leapSeconds()).toEqual(plus(NEW_YEAR, 38));
  expect(leadsAt(NEW_YEAR.sec)).toEqual([38]);
});

test.each([
  ["no entries", { entries: [] }, "no entries"],
  ["no start in 1972", { entries: embedded.entries.slice(1) }, "1972-01-01"],
  ["an entry missing", { entries: embedded.entries.toSpliced(5, 1) }, "entry 5"],
  ["an entry that changes nothing", plus(NEW_YEAR, 37), "by 0 s"],
  ["an entry out of order", plus(reading("2017-01-01"), 38), "not after"],
  ["an entry at noon", plus(reading("2031-01-01T12:00:00"), 38), "midnight"],
  ["a fraction in an offset", plus(NEW_YEAR, 37.5), "offset"],
])("a table with %s is refused, and the old one stays", (_, table, cause) => {
  expect(() => setLeapSeconds(table)).toThrow(timeError("invalid", cause));
  expect(leapSeconds()).toEqual(embedded);
});

test("a table of the wrong shape is a TypeError, and the old one stays", () => {
  const tables = ["2272060800 10", embedded.entries, plus(NEW_YEAR.sec, 38), { ...plus(NEW_YEAR, 38), expires: 0 }];
  for (const table of tables) expect(() => setLeapSeconds(table)).toThrow(TypeError);
  expect(leapSeconds()).toEqual(embedded);
});
