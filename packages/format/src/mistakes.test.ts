import { moment, TAI, tz, UTC } from "@orrery/chrono";
import { calendarDate, realize, reckon, unitsBetween, withFields } from "@orrery/datetime";
import { format, parse, parseIso, parser } from "@orrery/format";
import { hours, instant } from "@orrery/time";
import { tzdb } from "@orrery/tzdb";
import { describe, expect, test } from "vitest";
import { timeError } from "../../../tooling/testing/refusal.ts";

const noon = parseIso("2024-07-01T12:00Z");

describe("a value of the wrong kind", () => {
  test.each([
    ["reckon()", () => noon.add({ days: 1 })],
    ["add()", () => reckon(noon, hours(1))],
    ["fromMoment()", () => format(moment(instant(0), UTC), "%F")],
    ["fromJsDate()", () => format(new Date(0), "%F")],
    ["dateOf()", () => unitsBetween(calendarDate(2000, 1, 1), noon, "year")],
  ])("is a TypeError that points to %s", (remedy, call) => {
    expect(call).toThrow(TypeError);
    expect(call).toThrow(remedy);
  });

  test.each([new Map([["days", 1]]), Promise.resolve({ days: 1 }), new Date(0)])(
    "does not pass for {}: %o",
    (value) => {
      expect(() => reckon(noon, value)).toThrow(TypeError);
      expect(() => withFields(noon, value)).toThrow(TypeError);
    },
  );

  test("is refused as `zones` before any name needs it", () => {
    expect(() => parser("%F", { zones: "tzdb" })).toThrow(/expected a ZoneSource/);
  });
});

describe("an abbreviation", () => {
  test("that names another timescale than the offset's is refused, not read 37 s out", () => {
    const text = "2024-07-01 12:00 +0000 TAI";
    expect(() => parse(text, "%F %R %z %Z")).toThrow(timeError("incompatible", /pass defaultZone: TAI/));
    expect(`${parse(text, "%F %R %z %Z", { defaultZone: TAI })}`).toBe("2024-07-01T12:00:00 TAI");
  });

  test("that means UTC puts the offset on UTC", () => {
    expect(parse("2024-07-01 12:00 +0000 GMT", "%F %R %z %Z", { defaultZone: TAI }).equals(noon)).toBe(true);
  });

  test("that fits neither side of an overlap is wrong, not ambiguous", () => {
    const draft = { year: 2024, month: 11, day: 3, hour: 1, abbreviation: "PST", zone: tz("America/New_York", tzdb) };
    expect(() => realize(draft)).toThrow(timeError("invalid", /PST/));
  });
});

test("a default month and day give way to a day of the year", () => {
  const defaults = { year: 2024, month: 1, day: 1 };
  expect(`${parse("060", "%j", { defaults, defaultZone: UTC })}`).toBe("2024-02-29T00:00:00Z");
});

test("a century and a two-digit year are checked against the year, wherever that comes from", () => {
  const options = { defaults: { year: 2024 }, defaultZone: UTC };
  expect(() => parse("19 01-01", "%C %m-%d", options)).toThrow(timeError("invalid", /century/));
  expect(() => parse("0 20", "%s %C")).toThrow(timeError("invalid", /century/));
  expect(parse("-600000000 50", "%s %y").year).toBe(1950);
});

test.each(["2024-03-10 T07:05Z", "2024-03-10T07:05 UTC+01:00", "2024-03-10T07:05ZZ", "2024-03-10T07:05 Europe/Paris"])(
  "%s has the wrong shape, and no unknown zone",
  (text) => expect(() => parseIso(text)).toThrow(timeError("parse")),
);

test("an offset without its seconds does not settle an overlap of under a minute", () => {
  // As 1890 began, Lima went from -05:08:12 to -05:08:36.
  const read = (disambiguation) =>
    parse("1889-12-31 23:59:40 -0508 America/Lima", "%F %T %z %L", { zones: tzdb, disambiguation });
  expect(() => read("reject")).toThrow(timeError("ambiguous"));
  expect(read("later").offset).toBe(-(5 * 3600 + 8 * 60 + 36));
});
