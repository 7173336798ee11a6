import { fixedZone, moment, momentFromLocal, tai, tz, UTC } from "@orrery/chrono";
import { hours, instant, minutes, nanoseconds, seconds } from "@orrery/time";
import { tzdb } from "@orrery/tzdb";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { timeError } from "../../../tooling/testing/refusal.ts";
import { reading } from "./fixtures/reading.ts";

describe("in a zone that changes", () => {
  const PARIS = tz("Europe/Paris", tzdb);
  const local = (offset, date) => momentFromLocal(PARIS, offset, reading(date).sec / 86400, minutes(150));

  test("the offset picks a side of an overlap", () => {
    expect(local(7200, "2024-10-27").instant).toEqual(reading("2024-10-27T00:30:00"));
    expect(local(3600, "2024-10-27").instant).toEqual(reading("2024-10-27T01:30:00"));
  });

  test("an offset that is not observed then is a conflict", () => {
    expect(() => local(3600, "2024-07-01")).toThrow(timeError("offset-conflict", "+02:00"));
    for (const offset of [3600, 7200]) expect(() => local(offset, "2024-03-31")).toThrow(timeError("offset-conflict"));
  });
});

describe("where a day is not 24 hours", () => {
  const submarine = fixedZone(3600, { name: "Submarine", dayLength: hours(18) });

  test("epochDay and sinceMidnight follow the zone's day", () => {
    expect(moment(instant(40 * 3600), submarine)).toMatchObject({ epochDay: 2, sinceMidnight: hours(5) });
    expect(moment(instant(-2 * 3600), submarine)).toMatchObject({ epochDay: -1, sinceMidnight: hours(17) });
    expect(momentFromLocal(submarine, 3600, 2, hours(5)).instant).toEqual(instant(40 * 3600));
  });

  test("a day with a fraction of a second does not drift", () => {
    const sols = fixedZone(0, { timescale: tai, dayLength: nanoseconds(88_775_244_146_880n) });
    const midnight = momentFromLocal(sols, 0, 100_000_000, seconds(0));
    expect(midnight.instant).toEqual(instant(8_877_524_414_688));
    expect(midnight.subtract(nanoseconds(1)).epochDay).toBe(99_999_999);
  });

  test("momentFromLocal undoes epochDay and sinceMidnight for any day, offset and instant", () => {
    const days = fc.oneof(fc.constant(hours(24)), fc.bigInt({ min: 10n ** 9n, max: 10n ** 16n }).map(nanoseconds));
    const [offsets, secs] = [93599, 32e12].map((max) => fc.integer({ min: -max, max }));
    fc.assert(
      fc.property(days, offsets, secs, fc.nat(999_999_999), (dayLength, offset, sec, nsec) => {
        const { zone, epochDay, sinceMidnight } = moment(instant(sec, nsec), fixedZone(offset, { dayLength }));
        expect(momentFromLocal(zone, offset, epochDay, sinceMidnight).instant).toEqual(instant(sec, nsec));
      }),
    );
  });

  test("a time outside the day is refused, not rolled over", () => {
    expect(() => momentFromLocal(submarine, 3600, 0, hours(18))).toThrow(timeError("invalid", "PT18H"));
    expect(() => momentFromLocal(UTC, 0, 0, nanoseconds(-1))).toThrow(timeError("invalid"));
    expect(() => momentFromLocal(UTC, 0, 0.5, hours(0))).toThrow(timeError("invalid", "epochDay"));
  });
});
