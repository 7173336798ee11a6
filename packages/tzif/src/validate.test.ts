import { parseTzif } from "@orrery/tzif";
import { describe, expect, test } from "vitest";
import { timeError } from "../../../tooling/testing/refusal.ts";
import { tzifBytes } from "./fixtures/tzif-bytes.ts";

const read = (parts) => parseTzif(tzifBytes(parts));
const unix = (text) => Date.parse(text) / 1000;
const expectRefused = (parts, cause) => expect(() => read(parts)).toThrow(timeError("invalid-tzif", cause));

describe("transitions and types", () => {
  test("times strictly ascend", () => {
    expectRefused({ times: [5, 5], indices: [0, 0] }, "not after");
    expectRefused({ times: [5, 4], indices: [0, 0] }, "not after");
    expectRefused({ times: [2n ** 62n + 1n, 2n ** 62n], indices: [0, 0] }, "not after");
  });

  test("a transition's type is there", () => expectRefused({ times: [5], indices: [1] }, "type 1, of only 1"));

  test("an offset is under 26 hours", () => {
    for (const offset of [93599, -93599]) expect(read({ types: [[offset, 0, 0]] }).types[0].offset).toBe(offset);
    for (const offset of [93600, -93600, -(2 ** 31)]) expectRefused({ types: [[offset, 0, 0]] }, "26 hours");
  });

  test("a type in UT is in standard time too", () => {
    expectRefused({ standard: [0], ut: [1] }, "UT but not");
    expectRefused({ ut: [1] }, "UT but not");
  });
});

describe("leap seconds", () => {
  const [JULY, JANUARY, LATEST] = ["1972-07-01", "1973-01-01", "2017-01-01"].map(unix);
  const EXPIRY = unix("2027-06-28");
  const table = (version, ...leaps) => ({ version, leaps });
  const corrections = (parts) => read(parts).leapSeconds.map((leap) => leap.correction);

  test("may be added or taken out", () => {
    expect(corrections(table("2", [JULY, 1], [JANUARY + 1, 2]))).toEqual([1, 2]);
    expect(corrections(table("2", [JULY, 1], [JANUARY, 0]))).toEqual([1, 0]);
    expect(corrections(table("2", [JULY - 1, -1], [JANUARY - 1, 0]))).toEqual([-1, 0]);
  });

  test("ascend, from 1970", () => {
    expectRefused(table("2", [JANUARY, 1], [JULY + 1, 2]), "out of order");
    expectRefused(table("4", [JULY, 1], [JULY, 1]), "out of order");
    expectRefused(table("2", [unix("1969-07-01"), 1]), "out of order");
  });

  test("end a UTC month, counting those before them", () => {
    expectRefused(table("2", [JULY + 86400, 1]), "month");
    expectRefused(table("2", [JULY, 1], [JANUARY, 2]), "month");
    expectRefused(table("4", [LATEST, 27]), "month");
  });

  test("change the correction by one", () => {
    expectRefused(table("2", [JULY, 0]), "by 0");
    expectRefused(table("4", [JULY, 1], [JANUARY + 1, 3]), "by 2");
  });

  test("may be cut at the start in version 4 alone", () => {
    expect(corrections(table("4", [LATEST + 26, 27]))).toEqual([27]);
    expectRefused(table("3", [LATEST + 26, 27]), "by 27");
  });

  test("may end in an expiry in version 4 alone, and only end in one", () => {
    expect(corrections(table("4", [JULY, 1], [EXPIRY + 1, 1]))).toEqual([1, 1]);
    expectRefused(table("3", [JULY, 1], [EXPIRY + 1, 1]), "by 0");
    expectRefused(table("4", [JULY, 1], [JANUARY, 1], [LATEST + 1, 2]), "by 0");
  });
});

describe("a footer", () => {
  const RULE = "CET-1CEST,M3.5.0,M10.5.0/3";
  const SPRING = unix("2024-03-31T01:00Z");
  const endingIn = (at, type, rule = RULE) => ({
    times: [at],
    indices: [0],
    types: [type],
    chars: "CET\0CEST\0",
    footer: `\n${rule}\n`,
  });
  const [CET, CEST] = [
    [3600, 0, 0],
    [7200, 1, 4],
  ];

  test.each([":Europe/Paris", "UTC0\0", "M\xc9Z-1", "CET", "CET-1CEST,M3.5.0"])("of %j is no rule", (rule) => {
    expectRefused({ footer: `\n${rule}\n` }, "no POSIX TZ rule");
  });

  test.each(["IST-2IDT,M3.4.4/26,M10.5.0", "<-02>2<-01>,M3.5.0/-1,M10.5.0/0", "EST5EDT,0/0,J365/25"])(
    "of %s needs version 3",
    (rule) => {
      expect(read({ version: "3", footer: `\n${rule}\n` }).footer).toBe(rule);
      expectRefused({ version: "2", footer: `\n${rule}\n` }, "version 3");
    },
  );

  test.each(["XXX3EDT4,0/0,J365/23", "<-04>4<-03>,M9.1.6/24,M4.1.6/24"])("of %s does not", (rule) => {
    expect(read({ version: "2", footer: `\n${rule}\n` }).footer).toBe(rule);
  });

  test("agrees with the last transition, to the second", () => {
    expect(read(endingIn(SPRING, CEST)).footer).toBe(RULE);
    expect(read(endingIn(SPRING - 1, CET)).footer).toBe(RULE);
    expectRefused(endingIn(SPRING, CET), "gives CEST");
    expectRefused(endingIn(SPRING - 1, CEST), "gives CET");
  });

  test("agrees in offset, flag and abbreviation", () => {
    for (const wrong of [CET.with(0, 0), CET.with(1, 1), CET.with(2, 4)]) {
      expectRefused(endingIn(0, wrong, "CET-1"), "last transition");
    }
  });

  test("is compared in Unix time where the file counts leap seconds", () => {
    const leaps = [[unix("1972-07-01"), 1]];
    expect(read({ ...endingIn(SPRING, CET), leaps }).footer).toBe(RULE);
    expectRefused({ ...endingIn(SPRING, CEST), leaps }, "gives CET");
  });

  test("is compared before 1970 and far ahead too", () => {
    for (const year of ["1900", "+020000"]) {
      expect(read(endingIn(unix(`${year}-07-01T00:00Z`), CEST)).footer).toBe(RULE);
      expectRefused(endingIn(unix(`${year}-01-01T00:00Z`), CEST), "gives CET");
    }
  });
});
