import { convert, convertAll, tai, utc } from "@orrery/chrono";
import { instant, milliseconds, nanoseconds, seconds } from "@orrery/time";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { timeError } from "../../../../tooling/testing/refusal.ts";
import { reading } from "../fixtures/reading.ts";

const answers = (onUtc) => convertAll(onUtc, utc, tai);
const leadAt = (onUtc) => onUtc.until(convert(onUtc, utc, tai, { disambiguation: "earlier" }));

describe("since 1972", () => {
  const LEAPS = `1972-07 1973-01 1974-01 1975-01 1976-01 1977-01 1978-01 1979-01 1980-01 1981-07 1982-07 1983-07 1985-07
    1988-01 1990-01 1991-01 1992-07 1993-07 1994-07 1996-01 1997-07 1999-01 2006-01 2009-01 2012-07 2015-07 2017-01`;

  test.each(LEAPS.split(/\s+/).map((month, i) => [month, 11 + i]))(
    "the second before %s happens twice",
    (month, lead) => {
      const midnight = reading(`${month}-01`);
      const leadsAt = (onUtc) => answers(onUtc).map((onTai) => onUtc.until(onTai).total("second"));
      expect(leadsAt(instant(midnight.sec - 1, -1))).toEqual([lead - 1]);
      expect(leadsAt(instant(midnight.sec - 1))).toEqual([lead - 1, lead]);
      expect(leadsAt(instant(midnight.sec, -1))).toEqual([lead - 1, lead]);
      expect(leadsAt(midnight)).toEqual([lead]);

      const leapStart = midnight.add(seconds(lead - 1));
      expect(convert(leapStart.subtract(nanoseconds(1)), tai, utc)).toEqual(instant(midnight.sec, -1));
      expect(convert(leapStart, tai, utc)).toEqual(instant(midnight.sec - 1));
      expect(convert(leapStart.add(seconds(1)), tai, utc)).toEqual(midnight);
    },
  );

  test("the last offset goes on after the table has expired", () => {
    expect(leadAt(reading("+200000-01-01"))).toEqual(seconds(37));
  });
});

describe("from 1960 to 1971", () => {
  // The start, then TAI − UTC = offset + (MJD − reference) × rate, and the step at the start, as published.
  const ERAS = [
    ["1960-01-01", 1.417818, 37300, 0.001296, 0.943482],
    ["1961-01-01", 1.422818, 37300, 0.001296, 0.005],
    ["1961-08-01", 1.372818, 37300, 0.001296, -0.05],
    ["1962-01-01", 1.845858, 37665, 0.0011232, 0],
    ["1963-11-01", 1.945858, 37665, 0.0011232, 0.1],
    ["1964-01-01", 3.24013, 38761, 0.001296, 0],
    ["1964-04-01", 3.34013, 38761, 0.001296, 0.1],
    ["1964-09-01", 3.44013, 38761, 0.001296, 0.1],
    ["1965-01-01", 3.54013, 38761, 0.001296, 0.1],
    ["1965-03-01", 3.64013, 38761, 0.001296, 0.1],
    ["1965-07-01", 3.74013, 38761, 0.001296, 0.1],
    ["1965-09-01", 3.84013, 38761, 0.001296, 0.1],
    ["1966-01-01", 4.31317, 39126, 0.002592, 0],
    ["1968-02-01", 4.21317, 39126, 0.002592, -0.1],
    ["1972-01-01", 10, 0, 0, 0.107758],
  ].map(([date, offset, reference, rate, step]) => ({ date, start: reading(date), offset, reference, rate, step }));

  test("TAI − UTC follows the published formulas to the nanosecond, and converting back is exact", () => {
    const [min, max] = [ERAS[0].start.sec, ERAS.at(-1).start.sec];
    fc.assert(
      fc.property(fc.noBias(fc.integer({ min, max })), fc.nat(999_999_999), (sec, nsec) => {
        const { offset, reference, rate } = ERAS.findLast(({ start }) => start.sec <= sec);
        const expected = offset + (40587 - reference + (sec + nsec / 1e9) / 86400) * rate;
        const onUtc = instant(sec, nsec);
        expect(Math.abs(leadAt(onUtc).total("nanosecond") - expected * 1e9)).toBeLessThan(0.501);
        expect(convertAll(onUtc, utc, tai, utc)).toEqual([onUtc]);
      }),
    );
    expect(String(leadAt(instant(0)))).toBe("PT8.000082S");
  });

  test.each(ERAS)("a step of $step s at $date repeats or skips that much of the day before", ({ start, step }) => {
    const edge = start.subtract(seconds(Math.abs(step)));
    const inStep = 1 + Math.sign(step);
    expect(answers(edge.subtract(nanoseconds(20)))).toHaveLength(1);
    expect(answers(edge.add(nanoseconds(20)))).toHaveLength(inStep);
    expect(answers(start.subtract(nanoseconds(1)))).toHaveLength(inStep);
    expect(answers(start)).toHaveLength(1);
  });

  test.each(ERAS)("each TAI instant around $date has one UTC reading, which leads back to it", ({ start }) => {
    const [atStart] = answers(start);
    for (let ms = -1100; ms <= 200; ms += 1.25) {
      const onTai = atStart.add(milliseconds(ms));
      const errors = answers(convert(onTai, tai, utc)).map((back) => Math.abs(back.until(onTai).total("nanosecond")));
      expect(Math.min(...errors)).toBeLessThanOrEqual(1);
    }
  });

  test("a skipped reading has no counterpart, whatever the disambiguation", () => {
    for (const disambiguation of [undefined, "earlier", "later"]) {
      expect(() => convert(reading("1968-01-31T23:59:59.95"), utc, tai, { disambiguation })).toThrow(
        timeError("discontinuity", "no counterpart"),
      );
    }
  });
});

test("before 1960 UTC is taken to be TAI", () => {
  for (const early of [reading("1959-12-31T23:59:59"), reading("-200000-01-01")]) {
    expect([answers(early), convertAll(early, tai, utc)]).toEqual([[early], [early]]);
  }
});
