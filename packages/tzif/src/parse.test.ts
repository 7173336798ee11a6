import { parseTzif } from "@orrery/tzif";
import { describe, expect, test } from "vitest";
import { timeError } from "../../../tooling/testing/refusal.ts";
import { tzifBytes } from "./fixtures/tzif-bytes.ts";

/** Central Europe in 2024, with the first two leap seconds. */
const FILE = {
  times: [-(2 ** 31), 1711846802, 1729990802],
  indices: [1, 2, 1],
  types: [
    [-561, 0, 0],
    [3600, 0, 4],
    [7200, 1, 8],
  ],
  chars: "LMT\0CET\0CEST\0",
  leaps: [
    [78796800, 1],
    [94694401, 2],
  ],
  standard: [0, 1, 1],
  ut: [0, 0, 1],
  footer: "\nCET-1CEST,M3.5.0,M10.5.0/3\n",
};
const DATA = {
  transitions: [
    { at: -(2 ** 31), type: 1 },
    { at: 1711846802, type: 2 },
    { at: 1729990802, type: 1 },
  ],
  types: [
    { offset: -561, isDst: false, abbreviation: "LMT" },
    { offset: 3600, isDst: false, abbreviation: "CET", isStandard: true },
    { offset: 7200, isDst: true, abbreviation: "CEST", isStandard: true, isUt: true },
  ],
  leapSeconds: [
    { at: 78796800, correction: 1 },
    { at: 94694401, correction: 2 },
  ],
};
const read = (parts) => parseTzif(tzifBytes(parts));

describe("a valid file", () => {
  test("of version 1 has 32-bit times and no footer", () => {
    expect(read({ ...FILE, version: "\0" })).toStrictEqual({ version: 1, ...DATA, footer: "" });
  });

  test.each([2, 3, 4])("of version %d is read from its second block", (version) => {
    expect(read({ ...FILE, version: `${version}` })).toStrictEqual({ version, ...DATA, footer: FILE.footer.trim() });
  });

  test("has its first block skipped, whatever that holds", () => {
    expect(read({ ...FILE, first: { chars: "\0" } })).toEqual(read(FILE));
    expect(read({ ...FILE, first: { times: [5, 5], indices: [9, 9], leaps: [[1, 7]] } })).toEqual(read(FILE));
  });

  test("may have bytes after its footer, for later versions", () => {
    expect(read({ ...FILE, footer: `${FILE.footer}more\0\n` })).toEqual(read(FILE));
  });

  test("may lie anywhere in a larger buffer", () => {
    const bytes = Buffer.concat([Buffer.from("abc"), tzifBytes({ ...FILE, version: "\0" }), Buffer.from("xyz")]);
    expect(parseTzif(bytes.subarray(3, -3))).toMatchObject(DATA);
  });

  test("may have times anywhere in 64 bits", () => {
    const times = [-(2n ** 63n), -(2n ** 59n), -(2n ** 31n) - 1n, -1n, 2n ** 32n, 2n ** 63n - 1n];
    const { transitions } = read({ times, indices: times.map(() => 0), footer: "\nUTC0\n" });
    expect(transitions.map(({ at }) => at)).toEqual(times.map(Number));
  });

  test("keeps the later of two times that a number cannot tell apart", () => {
    const { transitions } = read({ ...FILE, times: [-(2n ** 63n), 1n - 2n ** 63n], indices: [2, 1], footer: "\n\n" });
    expect(transitions).toEqual([{ at: -(2 ** 63), type: 1 }]);
  });

  test("may share bytes between abbreviations, and have an empty one", () => {
    const { types } = read({ types: [0, 1, 4].map((index) => [0, 0, index]), chars: "AHST\0" });
    expect(types.map((type) => type.abbreviation)).toEqual(["AHST", "HST", ""]);
  });

  test.each([
    ["M\xc9Z", 3600, "+01"],
    ["<b>", 19800, "+0530"],
    ["A B", -2670, "-004430"],
    ["\x1b[m", 0, "+00"],
  ])("has the abbreviation %j at %d s replaced by %s", (text, offset, numeric) => {
    expect(read({ types: [[offset, 0, 0]], chars: `${text}\0` }).types[0].abbreviation).toBe(numeric);
  });
});

describe("a file is refused", () => {
  test.each([
    ["with the wrong magic", { first: { magic: "TZiF" } }, '"TZif" at byte 0'],
    ["with the wrong magic in its second header", { magic: "fiZT" }, '"TZif" at byte 54'],
    ["of version '1'", { version: "1" }, "version byte"],
    ["of version '5'", { version: "5" }, "version byte"],
    ["whose headers give two versions", { first: { version: "3" } }, "versions 3 and 2"],
    ["with no types", { types: [] }, "no local time types"],
    ["with no abbreviations", { chars: "" }, "no abbreviations"],
    ["with too few standard indicators", { ...FILE, standard: [1, 1] }, "indicators"],
    ["with too many UT indicators", { ...FILE, ut: [0, 0, 0, 0] }, "indicators"],
    ["with a daylight flag of 2", { types: [[0, 2, 0]] }, "daylight flag"],
    ["with a standard indicator of 2", { standard: [2] }, "standard flag"],
    ["with a UT indicator of 2", { standard: [1], ut: [2] }, "UT flag"],
    ["with an abbreviation past the end", { types: [[0, 0, 4]] }, "NUL"],
    ["with an abbreviation that never ends", { types: [[0, 0, 4]], chars: "UTC\0CET" }, "NUL"],
    ["with no footer", { footer: "" }, "footer"],
    ["with no line feed before its footer", { footer: "UTC0\n" }, "footer"],
    ["with no line feed after its footer", { footer: "\nUTC0" }, "footer"],
    ["whose line feeds were changed for Windows", { footer: "\r\nUTC0\r\n" }, "footer"],
  ])("%s", (_, parts, cause) => {
    expect(() => read(parts)).toThrow(timeError("invalid-tzif", cause));
  });

  test("of version 1 with a second block", () => {
    const first = tzifBytes({ version: "\0" });
    expect(() => parseTzif(Buffer.concat([first, first]))).toThrow(timeError("invalid-tzif", "after its data"));
  });

  test.each(["\0", "2"])("of version %j that is cut anywhere", (version) => {
    const bytes = tzifBytes({ ...FILE, version });
    for (let length = 0; length < bytes.length; length++) {
      expect(() => parseTzif(bytes.subarray(0, length))).toThrow(timeError("invalid-tzif"));
    }
  });

  test.each([2, 3, 4, 5])("whose count %d promises gigabytes, before any are allocated", (index) => {
    const counts = [0, 0, 0, 0, 1, 4].with(index, 2 ** 32 - 1);
    expect(() => read({ counts })).toThrow(timeError("invalid-tzif", "promises"));
  });

  test("past 1 MiB", () => {
    const padded = (size) => Buffer.concat([tzifBytes(FILE)], size);
    expect(parseTzif(padded(2 ** 20))).toMatchObject(DATA);
    expect(() => parseTzif(padded(2 ** 20 + 1))).toThrow(timeError("out-of-range", "1 MiB"));
  });
});

test("anything but bytes is a TypeError", () => {
  for (const bytes of ["TZif2", [84, 90], undefined, new ArrayBuffer(44)]) {
    expect(() => parseTzif(bytes)).toThrow(TypeError);
  }
});
