import { bdt, convert, convertAll, gps, gst, mtc, scaleZones, tai, tcb, tcg, tdb, tt, tz, utc } from "@orrery/chrono";
import { fromEpochNanoseconds, instant, toEpochNanoseconds } from "@orrery/time";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
// One moment a row, on six scales, computed with ERFA 2.0.0.
import ERFA from "../fixtures/erfa.json" with { type: "json" };
import { reading } from "../fixtures/reading.ts";

const SCALES = { tai, utc, gps, tt, mtc, gst, bdt, tcg, tdb, tcb };
const apart = (a, b) => Math.abs(a.until(b).total("nanosecond"));

const within = (seconds) => fc.bigInt({ min: -seconds * 10n ** 9n, max: seconds * 10n ** 9n });
/** Nanoseconds within two centuries of 1970, or anywhere in the million years on each side. */
const counts = fc.oneof(within(6_400_000_000n), within(32_000_000_000_000n));

test("each scale has its own name, a body, and a zone at offset 0", () => {
  expect(new Set(Object.values(SCALES).map((scale) => scale.name)).size).toBe(10);
  expect(scaleZones.names()).toHaveLength(10);
  for (const [name, scale] of Object.entries(SCALES)) {
    const abbreviation = name.toUpperCase();
    expect(scale).toMatchObject({ abbreviation, body: name === "mtc" ? "mars" : "earth" });
    expect(tz(name, scaleZones)).toMatchObject({ name: abbreviation, timescale: scale });
    expect(tz(name, scaleZones).observanceAt(0)).toEqual({ offset: 0, abbreviation, isDst: false });
  }
});

test.each([
  ["gps", "-19"],
  ["gst", "-19"],
  ["bdt", "-33"],
  ["tt", "32.184"],
])("%s reads %s when TAI reads 0", (name, expected) => {
  expect(String(convert(instant(0), tai, SCALES[name]))).toBe(expected);
});

describe("against ERFA", () => {
  test.each([
    ["tt", 1],
    ["tcg", 1],
    ["tdb", 10_000],
    ["tcb", 10_000],
  ])("%s is within %d ns, both ways", (name, tolerance) => {
    for (const row of ERFA) {
      const [onTai, onScale] = [reading(row.tai), reading(row[name])];
      expect(apart(convert(onTai, tai, SCALES[name]), onScale)).toBeLessThanOrEqual(tolerance);
      expect(apart(convert(onScale, SCALES[name], tai), onTai)).toBeLessThanOrEqual(tolerance);
    }
  });

  test("TCB is within 1 ns of what TDB gives, where no series comes in", () => {
    for (const row of ERFA) expect(apart(convert(reading(row.tdb), tdb, tcb), reading(row.tcb))).toBeLessThanOrEqual(1);
  });

  test("UTC is within 1 ns, with second 60 counted as 59 again", () => {
    for (const row of ERFA) {
      const isLeap = row.utc.includes(":60");
      const onUtc = reading(row.utc.replace(":60", ":59"));
      const onTai = convert(onUtc, utc, tai, { disambiguation: isLeap ? "later" : "earlier" });
      expect(apart(onTai, reading(row.tai)), row.utc).toBeLessThanOrEqual(1);
      expect(apart(convert(reading(row.tai), tai, utc), onUtc), row.utc).toBeLessThanOrEqual(1);
    }
  });
});

describe("over two million years, to the nearest nanosecond", () => {
  const T0 = toEpochNanoseconds(reading("1977-01-01T00:00:32.184"));
  const on = (count, from, to) => toEpochNanoseconds(convert(fromEpochNanoseconds(count), from, to));
  /** Takes an error in nanoseconds as a fraction. */
  const expectNearest = (numerator, denominator) => {
    expect(2n * (numerator < 0n ? -numerator : numerator)).toBeLessThanOrEqual(denominator);
  };

  test("TT = TCG − L_G (TCG − T0)", () => {
    const one = 10n ** 19n;
    const error = (onTt, onTcg) => (onTt - onTcg) * one + 6_969_290_134n * (onTcg - T0);
    fc.assert(fc.property(counts, (count) => expectNearest(error(on(count, tcg, tt), count), one)));
    fc.assert(fc.property(counts, (count) => expectNearest(error(count, on(count, tt, tcg)), one)));
  });

  test("TDB = TCB − L_B (TCB − T0) + TDB0", () => {
    const one = 10n ** 17n;
    const error = (onTdb, onTcb) => (onTdb - onTcb + 65_500n) * one + 1_550_519_768n * (onTcb - T0);
    fc.assert(fc.property(counts, (count) => expectNearest(error(on(count, tcb, tdb), count), one)));
    fc.assert(fc.property(counts, (count) => expectNearest(error(count, on(count, tdb, tcb)), one)));
  });

  test("MTC = (TT − 947,116,800) / 1.0274912517 + 44,796 × 86,400 − 83.16864", () => {
    const origin = 44_796n * 86_400n * 10n ** 9n - 83_168_640_000n;
    const error = (onTt, onMtc) => (onMtc - origin) * 10_274_912_517n - (onTt - 947_116_800n * 10n ** 9n) * 10n ** 10n;
    fc.assert(fc.property(counts, (count) => expectNearest(error(count, on(count, tt, mtc)), 10_274_912_517n)));
    fc.assert(fc.property(counts, (count) => expectNearest(error(on(count, mtc, tt), count), 10n ** 10n)));
  });
});

describe.each(Object.keys(SCALES))("from %s", (first) => {
  // Starting on TAI avoids the readings that UTC skipped; half of the cases fall in its years of steps.
  const starts = fc
    .oneof(counts, within(400_000_000n))
    .map((count) => convert(fromEpochNanoseconds(count), tai, SCALES[first]));

  test.each(Object.keys(SCALES))("to %s and back is within 1 ns", (second) => {
    fc.assert(
      fc.property(starts, (start) =>
        convertAll(start, SCALES[first], SCALES[second], SCALES[first]).some((back) => apart(start, back) <= 1),
      ),
    );
  });
});
