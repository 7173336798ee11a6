import { parsePosixTz } from "@orrery/tzif";
import { expect, test } from "vitest";
import { timeError } from "../../../tooling/testing/refusal.ts";

test.each([
  ["UTC0", "UTC", 0],
  ["GMT-0", "GMT", 0],
  ["EST5", "EST", -18000],
  ["est+05", "est", -18000],
  ["<+0545>-5:45", "+0545", 20700],
  ["MMT0:44:30", "MMT", -2670],
  ["<UTC-3>-0:00:01", "UTC-3", 1],
  ["Longer24", "Longer", -86400],
])("%s is %s, %d s east", (text, abbreviation, offset) => {
  expect(parsePosixTz(text)).toStrictEqual({ standard: { abbreviation, offset } });
});

test("daylight time is an hour ahead and changes at 02:00, unless the rule says otherwise", () => {
  expect(parsePosixTz("CET-1CEST,M3.5.0,M10.4.6/3").daylight).toStrictEqual({
    abbreviation: "CEST",
    offset: 7200,
    start: { form: "weekday", month: 3, week: 5, weekday: 0, time: 7200 },
    end: { form: "weekday", month: 10, week: 4, weekday: 6, time: 10800 },
  });
});

test("daylight time may be behind standard time, or part of an hour ahead", () => {
  expect(parsePosixTz("IST-1GMT0,M10.5.0,M3.5.0/1").daylight.offset).toBe(0);
  expect(parsePosixTz("<+1030>-10:30<+11>-11,M10.1.0,M4.1.0").daylight.offset).toBe(39600);
});

test.each([
  ["J1", { form: "julian", day: 1, time: 7200 }],
  ["J365/25", { form: "julian", day: 365, time: 90000 }],
  ["0/0", { form: "ordinal", day: 0, time: 0 }],
  ["365/-0:30", { form: "ordinal", day: 365, time: -1800 }],
  ["1/-167", { form: "ordinal", day: 1, time: -167 * 3600 }],
  ["1/+167:59:59", { form: "ordinal", day: 1, time: 168 * 3600 - 1 }],
])("a change may be %s", (text, change) => {
  expect(parsePosixTz(`EST5EDT,${text},J200`).daylight.start).toStrictEqual(change);
});

// The bar marks where the error points.
test.each([
  ["|", "a name"],
  ["|AB1", "a name"],
  ["|<+1>-1", "a name"],
  ["|:EST5", "a name"],
  ["<+03|_>-3", '">"'],
  ["EST|", "hours"],
  ["Europe|/Paris", "hours"],
  ["EST|25", "hours from 0 to 24"],
  ["EST+|-5", "hours"],
  ["EST5:|60", "minutes"],
  ["EST5:00:|60", "seconds"],
  ["EST5|,M3.2.0,M11.1.0", "a name"],
  ["EST5EDT|", "daylight time starts"],
  ["EST5EDT,M3.2.0|", "daylight time ends"],
  ["EST5EDT,M|0.2.0,J1", "a month"],
  ["EST5EDT,M|13.2.0,J1", "a month"],
  ["EST5EDT,M3.|0.0,J1", "a week"],
  ["EST5EDT,M3.|6.0,J1", "a week"],
  ["EST5EDT,M3.2.|7,J1", "a weekday"],
  ["EST5EDT,M3.2|,J1", '"."'],
  ["EST5EDT,J|0,J1", "a day from 1 to 365"],
  ["EST5EDT,J|366,J1", "a day from 1 to 365"],
  ["EST5EDT,|366,J1", "a day from 0 to 365"],
  ["EST5EDT,1/|168,J1", "hours from 0 to 167"],
  ["EST5EDT,1/-|168,J1", "hours from 0 to 167"],
  ["EST5EDT,1,2|,3", "the end"],
])("%s is refused for want of %s", (marked, expected) => {
  const parse = () => parsePosixTz(marked.replace("|", ""));
  expect(parse).toThrow(timeError("parse", expected));
  expect(parse).toThrow(expect.objectContaining({ position: marked.indexOf("|") }));
});

test("a rule is text of at most 4,096 characters", () => {
  expect(parsePosixTz(`${"A".repeat(4095)}0`).standard.offset).toBe(0);
  expect(() => parsePosixTz(`${"A".repeat(4096)}0`)).toThrow(timeError("out-of-range", "4096"));
  expect(() => parsePosixTz(undefined)).toThrow(TypeError);
});
