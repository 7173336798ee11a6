import { fixedZone, moment, tai, tz, UTC, utc } from "@orrery/chrono";
import { hours, instant } from "@orrery/time";
import { tzdb } from "@orrery/tzdb";
import { expect, test } from "vitest";
import { timeError } from "../../../../tooling/testing/refusal.ts";

test.each([
  [0, "+00:00"],
  [19800, "+05:30"],
  [-2670, "-00:44:30"],
  [-1, "-00:00:01"],
  [93599, "+25:59:59"],
])("the zone at %d s is named %s, and is on UTC with a 24-hour day", (offset, name) => {
  expect(fixedZone(offset)).toMatchObject({ name, timescale: utc, dayLength: hours(24) });
  expect(fixedZone(offset).observanceAt(-9e15)).toEqual({ offset, abbreviation: name, isDst: false });
});

test("its name shows another timescale, unless one is given", () => {
  expect([0, -3600].map((offset) => fixedZone(offset, { timescale: tai }).name)).toEqual(["TAI", "TAI-01:00"]);
  expect(fixedZone(0, { name: "Ship" }).observanceAt(0).abbreviation).toBe("Ship");
  const zone = fixedZone(0, { name: "Ship", abbreviation: "ST" });
  expect([zone.name, zone.observanceAt(0).abbreviation]).toEqual(["Ship", "ST"]);
});

test("an offset is whole seconds under 26 hours, and never −0", () => {
  for (const offset of [93600, -93600, 2 ** 32]) {
    expect(() => fixedZone(offset)).toThrow(timeError("out-of-range", "26 hours"));
  }
  for (const offset of [5.5, Number.NaN]) expect(() => fixedZone(offset)).toThrow(timeError("invalid"));
  for (const offset of ["+01:00", hours(1)]) expect(() => fixedZone(offset)).toThrow(TypeError);
  expect(moment(instant(0), fixedZone(-0)).offset).toBe(0);
});

test("its options are checked", () => {
  expect(fixedZone(0, { name: "x".repeat(255) }).name).toHaveLength(255);
  expect(() => fixedZone(0, { name: "x".repeat(256) })).toThrow(timeError("out-of-range", "255"));
  expect(() => fixedZone(0, { dayLength: hours(0) })).toThrow(timeError("invalid", "dayLength"));
  for (const options of ["Ship", { abbr: "ST" }, { abbreviation: 1 }, { timescale: "tai" }, { dayLength: 86400 }]) {
    expect(() => fixedZone(0, options)).toThrow(TypeError);
  }
});

test("zones at bare offsets are not all kept", () => {
  const first = fixedZone(1);
  for (let offset = 2; offset < 5000; offset++) fixedZone(offset);
  expect(fixedZone(1)).not.toBe(first);
  expect(fixedZone(1)).toEqual(first);
});

test("zones are shared, so nothing that a caller holds can change one", () => {
  for (const zone of [UTC, tz("Etc/GMT", tzdb)]) {
    Reflect.set(zone, "name", "Other");
    Reflect.set(zone.observanceAt(0), "offset", 3600);
    expect(zone.name).not.toBe("Other");
    expect(zone.observanceAt(0).offset).toBe(0);
  }
});

test("observanceAt takes whole seconds only", () => {
  expect(() => UTC.observanceAt(0.5)).toThrow(timeError("invalid"));
  expect(() => UTC.observanceAt(instant(0))).toThrow(TypeError);
});
