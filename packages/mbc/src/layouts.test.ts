import * as text from "@orrery/format";
import * as mbc from "@orrery/mbc";
import { instant } from "@orrery/time";
import fc from "fast-check";
import { expect, test } from "vitest";
import { timeError } from "../../../tooling/testing/refusal.ts";

const { format, parse, parseIso } = text;
const MARTIAN = { defaultZone: mbc.MTC, calendar: mbc.martianBusiness };
const secs = fc.oneof(...[2e10, 5e13].map((max) => fc.integer({ min: -max, max })));

test("the layouts that format has too are the same", () => {
  const { EMAIL, EMAIL_Z, STAMP, STAMP_NANO, STAMP_NOZL } = text;
  expect({ ...mbc }).toMatchObject({ EMAIL, EMAIL_Z, STAMP, STAMP_NANO, STAMP_NOZL });
});

test.each([
  [mbc.STAMP_NOZL, "1970-01-01T00:00Z", "0191-20-23 07:05:32.608721776 +0000 MTC MTC"],
  [mbc.STELLAR, "1970-01-01T00:00Z", "0191 Boötes 23, Tue 07:05 MTC"],
  [mbc.EMAIL_Z, "1999-05-13T00:00Z", "Tue, 16 Taur 0207 08:49:22 +0000 MTC"],
  [mbc.WKSTAMP, "2019-12-27T14:07:08Z", "0218-W39-5 09:20:53"],
])("%s writes %s as %s", (layout, earth, expected) => {
  expect(format(mbc.fromMoment(parseIso(earth)), layout)).toBe(expected);
});

test.each([mbc.EMAIL, mbc.EMAIL_Z, mbc.STAMP_NOZL, mbc.WKSTAMP, `${mbc.STELLAR} %S`, "%Y %j %A %T", "%G-W%V-%u %T"])(
  "parse undoes %s in any year",
  (layout) => {
    fc.assert(
      fc.property(secs, (sec) => {
        const value = mbc.fromInstant(instant(sec));
        expect(String(parse(format(value, layout), layout, MARTIAN))).toBe(String(value));
      }),
    );
  },
);

test("parseIso reads what toString writes, at any longitude", () => {
  fc.assert(
    fc.property(secs, fc.nat(999_999_999), fc.integer({ min: -1800, max: 1800 }), (sec, nsec, tenths) => {
      const value = mbc.fromInstant(instant(sec, nsec), mbc.marsZone(tenths / 10));
      const { instant: read, offset } = parseIso(String(value), MARTIAN);
      expect([read, offset]).toEqual([value.instant, value.offset]);
    }),
  );
});

test("a name is read in any case, and a date that cannot be is refused", () => {
  expect(parse("0191 BOÖTES 23", "%Y %B %d", MARTIAN)).toEqual(mbc.datetime({ year: 191, month: 20, sol: 23 }));
  expect(() => parse("0218-24-22", "%F", MARTIAN)).toThrow(timeError("invalid"));
  expect(() => parse("0218-W96-1", "%Y-W%W-%u", MARTIAN)).toThrow(timeError("invalid"));
  expect(() => parse("0218 Jan 01", "%Y %b %d", MARTIAN)).toThrow(timeError("parse"));
});

test("Martian text is never read as an Earth date", () => {
  expect(() => parseIso("0218-10-19T09:20:53 MTC MBC")).toThrow(expect.objectContaining({ name: "TimeError" }));
});
