import { join } from "node:path";
import { encodeTzif, parseTzif } from "@orrery/tzif";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { needs } from "../../../tooling/testing/needs.ts";
import { timeError } from "../../../tooling/testing/refusal.ts";
import { scratch } from "../../../tooling/testing/scratch.ts";
import { findTool } from "../../../tooling/tzdata/compile.ts";
import { zdump } from "../../../tooling/tzdata/zdump.ts";
import { tzifBytes } from "./fixtures/tzif-bytes.ts";

const unix = (text) => Date.parse(text) / 1000;
const LMT = { offset: -2670, isDst: false, abbreviation: "LMT" };
const CET = { offset: 3600, isDst: false, abbreviation: "CET" };
const CEST = { offset: 7200, isDst: true, abbreviation: "CEST" };
const PLAIN = { version: 2, transitions: [], types: [CET], leapSeconds: [], footer: "" };

const types = fc
  .tuple(
    fc.record({
      offset: fc.integer({ min: -93599, max: 93599 }),
      isDst: fc.boolean(),
      // So few letters make abbreviations that end one another.
      abbreviation: fc.string({ unit: fc.constantFrom("A", "T", "+"), maxLength: 6 }),
    }),
    fc.constantFrom({}, { isStandard: true }, { isStandard: true, isUt: true }),
  )
  .map(([type, indicators]) => ({ ...type, ...indicators }));
const files = fc.tuple(fc.constantFrom(1, 2, 3, 4), fc.array(types, { minLength: 1 })).chain(([version, types]) =>
  fc.record({
    version: fc.constant(version),
    types: fc.constant(types),
    transitions: fc
      .uniqueArray(
        fc.record({ at: version > 1 ? fc.maxSafeInteger() : fc.integer(), type: fc.nat(types.length - 1) }),
        {
          selector: ({ at }) => at,
        },
      )
      .map((transitions) => transitions.sort((a, b) => a.at - b.at)),
    leapSeconds: fc.constantFrom([], [{ at: 78796800, correction: 1 }], [{ at: 78796799, correction: -1 }]),
    footer: fc.constant(""),
  }),
);

test("the bytes are laid out as RFC 9636 draws them", () => {
  const type = { ...CET, isStandard: true };
  const data = { transitions: [{ at: -2, type: 0 }], types: [type], leapSeconds: [{ at: 78796800, correction: 1 }] };
  const parts = { times: [-2], indices: [0], types: [[3600, 0, 0]], chars: "CET\0", leaps: [[78796800, 1]] };
  expect(encodeTzif({ ...data, version: 1, footer: "" })).toEqual(
    tzifBytes({ ...parts, standard: [1], version: "\0" }),
  );
  expect(encodeTzif({ ...data, version: 3, footer: "CET-1" })).toEqual(
    tzifBytes({ ...parts, standard: [1], version: "3", first: { chars: "\0" }, footer: "\nCET-1\n" }),
  );
});

test("parseTzif gives back any data that was written", () => {
  fc.assert(fc.property(files, (tzif) => void expect(parseTzif(encodeTzif(tzif))).toEqual(tzif)));
});

test("the first and last 64-bit times survive a round trip", () => {
  const parts = { times: [-(2n ** 63n), 2n ** 63n - 1n], indices: [0, 0], first: { chars: "\0" } };
  expect(encodeTzif(parseTzif(tzifBytes(parts)))).toEqual(tzifBytes(parts));
});

describe.runIf(needs("zdump", findTool("zdump") !== undefined))("zdump reads what is written", () => {
  const [standard, summer] = [unix("1911-03-11"), unix("2023-03-26T01:00Z")];
  const transitions = [
    { at: standard, type: 1 },
    { at: summer, type: 2 },
  ];

  test.each([1, 2, 3, 4])("in version %d", (version) => {
    const footer = version > 1 ? "CET-1CEST,M3.5.0,M10.5.0/3" : "";
    const folder = scratch({ zone: encodeTzif({ ...PLAIN, version, types: [LMT, CET, CEST], transitions, footer }) });
    expect(zdump(join(folder, "zone"), [1900, 2024])).toEqual([
      { at: unix("1900-01-01"), ...LMT },
      { at: standard, ...CET },
      { at: summer, ...CEST },
      ...(footer ? [{ at: unix("2023-10-29T01:00Z"), ...CET }] : []),
    ]);
  });
});

describe("data is refused", () => {
  const at = (...times) => ({ transitions: times.map((time) => ({ at: time, type: 0 })) });
  const many = (length, make) => Array.from({ length }, (_, i) => make(i));

  test.each([
    ["with no types", { types: [] }, "no local time types"],
    ["with times out of order", at(2, 1), "not after"],
    ["with a fraction in a time", at(0.5), "whole number"],
    ["with a time past 64 bits", at(2 ** 64), "64 bits"],
    ["with a time past 32 bits in version 1", { version: 1, ...at(2 ** 31) }, "32 bits"],
    ["with a footer in version 1", { version: 1, footer: "CET-1" }, "version 1"],
    ["with a line feed in its footer", { footer: "CET-1\n" }, "footer"],
    ["with a footer that disagrees", { ...at(0), footer: "EET-2" }, "last transition"],
    ["with a fraction in an offset", { types: [{ ...CET, offset: 0.5 }] }, "whole seconds"],
    ["with a NUL in an abbreviation", { types: [{ ...CET, abbreviation: "C\0T" }] }, "abbreviation"],
    ["with too many abbreviations", { types: many(60, (i) => ({ ...CET, abbreviation: `A${100 + i}` })) }, "256 bytes"],
    ["with far too many", { types: many(1e5, (i) => ({ ...CET, abbreviation: `A${i}` })) }, "256 bytes"],
  ])("%s", (_, change, cause) => {
    expect(() => encodeTzif({ ...PLAIN, ...change })).toThrow(timeError("invalid-tzif", cause));
  });

  test("of an unknown version", () => {
    expect(() => encodeTzif({ ...PLAIN, version: 5 })).toThrow(timeError("invalid", "version"));
  });

  test("that would pass 1 MiB", () => {
    const transitions = many(120_000, (i) => ({ at: i, type: 0 }));
    expect(() => encodeTzif({ ...PLAIN, transitions })).toThrow(timeError("out-of-range", "1 MiB"));
  });

  test.each([
    ["an unknown key", { leaps: [] }],
    ["no list of leap seconds", { leapSeconds: undefined }],
    ["a bigint for a time", at(1n)],
    ["a number for isDst", { types: [{ ...CET, isDst: 1 }] }],
    ["a number for isStandard", { types: [{ ...CET, isStandard: 2 }] }],
    ["text for isUt", { types: [{ ...CET, isStandard: true, isUt: "yes" }] }],
  ])("as a TypeError with %s", (_, change) => {
    expect(() => encodeTzif({ ...PLAIN, ...change })).toThrow(TypeError);
  });
});
