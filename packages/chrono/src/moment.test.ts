import { inspect } from "node:util";
import { elapsed, fixedZone, GPS, MTC, moment, nextTransition, posixZone, TAI, tz, UTC } from "@orrery/chrono";
import { hours, instant, seconds } from "@orrery/time";
import { tzdb } from "@orrery/tzdb";
import { describe, expect, test, vi } from "vitest";
import { timeError } from "../../../tooling/testing/refusal.ts";
import { reading } from "./fixtures/reading.ts";

const PARIS = tz("Europe/Paris", tzdb);
const at = (text, zone = UTC) => moment(reading(text), zone);

describe("a moment", () => {
  test("shows what its zone observes", () => {
    expect(at("2024-06-30T22:30:00.5", PARIS)).toMatchObject({
      offset: 7200,
      abbreviation: "CEST",
      isDst: true,
      epochDay: 19905,
      sinceMidnight: seconds(1800.5),
    });
  });

  test("counts its local day down before 1970", () => {
    expect(moment(instant(0, -5e8), UTC)).toMatchObject({ epochDay: -1, sinceMidnight: seconds(86399.5) });
    expect(moment(instant(0), fixedZone(-3600))).toMatchObject({ epochDay: -1, sinceMidnight: hours(23) });
  });

  test("takes the new offset when it moves over a transition", () => {
    const [before, after] = [at("2024-03-31T00:30:00", PARIS), at("2024-03-31T01:30:00", PARIS)];
    expect([before.offset, after.offset]).toEqual([3600, 7200]);
    expect(before.add(hours(1))).toEqual(after);
    expect(after.subtract(hours(1))).toEqual(before);
  });

  test("refuses arguments of the wrong kind", () => {
    const now = at("2024-01-01");
    const calls = [
      () => moment(0, UTC),
      () => moment(instant(0), "UTC"),
      () => moment(instant(0)),
      () => now.add({ hours: 1 }),
      () => now.until(instant(0)),
      () => now.equals(new Date()),
      () => now.in(TAI.timescale),
      () => now.in(UTC, { disambiguate: "later" }),
      () => elapsed(now, instant(0)),
    ];
    for (const call of calls) expect(call).toThrow(TypeError);
  });
});

describe("across a leap second", () => {
  const [before, after] = [at("2016-12-31T12:00:00"), at("2017-01-01T12:00:00", PARIS)];
  const repeated = at("2016-12-31T23:59:59.5");

  test("add and until use UTC's plain count, but elapsed counts the leap", () => {
    expect(before.add(hours(24)).equals(after)).toBe(true);
    expect(before.until(after)).toEqual(hours(24));
    expect([elapsed(before, after), elapsed(after, before)]).toEqual([seconds(86401), seconds(-86401)]);
  });

  test("until measures on the first moment's scale", () => {
    expect(before.until(after.in(TAI))).toEqual(seconds(86400));
    expect(before.in(TAI).until(after)).toEqual(seconds(86401));
  });

  test("the repeated second counts as the first, unless in() is told otherwise", () => {
    expect(repeated.in(TAI)).toEqual(at("2017-01-01T00:00:35.5", TAI));
    expect(repeated.in(TAI, {})).toEqual(at("2017-01-01T00:00:35.5", TAI));
    expect(repeated.in(TAI, { disambiguation: "later" })).toEqual(at("2017-01-01T00:00:36.5", TAI));
    expect(() => repeated.in(TAI, { disambiguation: "reject" })).toThrow(timeError("discontinuity"));
    expect(repeated.in(PARIS, { disambiguation: "reject" }).instant).toEqual(repeated.instant);
  });

  test("compare goes through TAI, so it gives one order from both sides", () => {
    const inLeap = at("2017-01-01T00:00:36.25", TAI);
    expect([repeated.compare(inLeap), inLeap.compare(repeated)]).toEqual([-1, 1]);
  });
});

describe("across timescales", () => {
  test("equals looks at the time, not the count or the zone", () => {
    expect(at("2024-01-01", PARIS).equals(at("2024-01-01T00:00:18", GPS))).toBe(true);
    expect(at("2024-01-01").equals(at("2024-01-01", GPS))).toBe(false);
  });

  test("24 hours on Mars time are a sol of SI seconds", () => {
    const start = moment(instant(4e9), MTC);
    expect(start.until(start.add(hours(24)).in(UTC)).total("second")).toBeCloseTo(86400, 8);
    expect(elapsed(start, start.add(hours(24))).total("second")).toBeCloseTo(88775.24414688, 8);
  });

  test("a time that UTC skipped has no counterpart", () => {
    expect(() => at("1961-07-31T23:59:59.99").in(TAI)).toThrow(timeError("discontinuity"));
  });
});

describe("as a value", () => {
  const value = moment(instant(1700000000, 5e8), PARIS);

  test("its text is its instant and its zone's name", () => {
    expect(String(value)).toBe("1700000000.5 Europe/Paris");
    expect(JSON.stringify([value, PARIS])).toBe('["1700000000.5 Europe/Paris","Europe/Paris"]');
  });

  test("console.log shows one short line, with none of the zone's tables", () => {
    expect(inspect(value)).toBe("Moment <1700000000.5 Europe/Paris>");
    expect(inspect(PARIS)).toBe("TimeZone <Europe/Paris>");
  });

  test("< throws a TypeError that points to compare", () => {
    expect(() => value < value.add(hours(1))).toThrow(TypeError);
    expect(() => value < value.add(hours(1))).toThrow(/compare/);
  });

  test("toEqual sees the instant and the zone, but no cache", () => {
    const [used, fresh] = [1, 2].map(() => posixZone("CET-1CEST,M3.5.0,M10.5.0/3"));
    nextTransition(at("2500-01-01", used));
    expect(used).toEqual(fresh);
    expect(value).not.toEqual(value.in(tz("Europe/Berlin", tzdb)));
    expect(value).not.toEqual(value.add(seconds(1e-9)));
    expect(fixedZone(0, { name: "Ship" })).not.toEqual(fixedZone(60, { name: "Ship" }));
  });

  test("it works behind a Proxy, as UI frameworks keep their state", () => {
    expect(new Proxy(value, {}).add(hours(1)).in(new Proxy(PARIS, {})).abbreviation).toBe("CET");
  });

  test("it mixes with values from a second copy of the package", async () => {
    vi.resetModules();
    const copy = await import("@orrery/chrono");
    expect(copy.utc).not.toBe(UTC.timescale);
    const repeated = reading("2016-12-31T23:59:59");
    const [ours, theirs] = [moment(repeated, UTC), copy.moment(repeated, copy.UTC)];
    expect(ours.equals(theirs)).toBe(true);
    expect(theirs.in(PARIS, { disambiguation: "reject" }).offset).toBe(3600);
    expect(String(ours.in(copy.TAI))).toBe("1483228835 TAI");
    expect(fixedZone(3600, { timescale: copy.utc }).name).toBe("+01:00");
    expect(copy.nextTransition(ours.in(PARIS)).instant).toEqual(reading("2017-03-26T01:00:00"));
  });
});
