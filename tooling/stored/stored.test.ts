// What users have stored must open in every later release. Add to this file, and never change what it has.
import { scaleZones, zoneFromTzif, zoneSource } from "@orrery/chrono";
import { parseDate, parseDuration, parseEpochSeconds, parseIso, parseTime } from "@orrery/format";
import { MTC, martianBusiness } from "@orrery/mbc";
import { tzdb } from "@orrery/tzdb";
import { expect, test } from "vitest";

const zones = zoneSource(scaleZones, tzdb);

test.each([
  ["2024-03-10T07:00:00Z", 1710054000, 0, "UTC", "gregorian"],
  ["2024-03-10T08:00:00.5+01:00[Europe/Paris]", 1710054000, 5e8, "Europe/Paris", "gregorian"],
  ["2024-03-10T12:30:00.000000001+05:30", 1710054000, 1, "+05:30", "gregorian"],
  ["1970-01-01T00:00:00-00:44:30[Africa/Monrovia]", 2670, 0, "Africa/Monrovia", "gregorian"],
  ["+010000-01-01T00:00:00Z", 253402300800, 0, "UTC", "gregorian"],
  ["-000001-12-31T00:00:00Z", -62167305600, 0, "UTC", "gregorian"],
  ["2024-03-10T07:00:00Z[u-ca=julian]", 1710054000, 0, "UTC", "julian"],
  ["2017-01-01T00:00:37 TAI", 1483228837, 0, "TAI", "gregorian"],
  ["2017-01-01T01:00:37+01:00 TCB", 1483228837, 0, "TCB+01:00", "gregorian"],
])("the datetime %s opens", (text, sec, nsec, zone, calendar) => {
  expect(parseIso(text, { zones })).toMatchObject({
    instant: { sec, nsec },
    zone: { name: zone },
    calendar: { id: calendar },
  });
});

test("Martian text opens", () => {
  // Year 0 began on Mars Sol Date −94,128.
  const options = { defaultZone: MTC, calendar: martianBusiness };
  expect(parseIso("0000-01-01T00:00:01 MTC MBC", options).instant.sec).toBe(-94128 * 86400 + 1);
  expect(parseDate("0000-01-02 MBC", { calendar: martianBusiness }).epochDay).toBe(-94127);
});

test("the other values open", () => {
  expect(parseDate("1970-02-01").epochDay).toBe(31);
  expect(parseDate("1582-10-15[u-ca=julian]")).toMatchObject({ year: 1582, month: 10, day: 5 });
  expect(parseTime("09:30:00.25")).toMatchObject({ hour: 9, minute: 30, second: 0, nanosecond: 25e7 });
  expect(parseDuration("-PT1H30M0.5S")).toMatchObject({ sec: -5400, nsec: -5e8 });
  expect(parseEpochSeconds("-0.5")).toMatchObject({ sec: -1, nsec: 5e8 });
});

test("an encoded TZif file opens", () => {
  const stored =
    "VFppZjIAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAQAAAAEAAAAAAAAAVFppZjIAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAABAAAAAgAAAAj/////kWBQTwEAAAIxAAQAAA4QAABDRVQATE1UAApDRVQtMUNFU1QsTTMuNS4wLE0xMC41LjAvMwo=";
  const zone = zoneFromTzif("Stored", Buffer.from(stored, "base64"));
  expect([-2e9, 1710054000, 1720000000].map((sec) => zone.observanceAt(sec).offset)).toEqual([561, 3600, 7200]);
});
