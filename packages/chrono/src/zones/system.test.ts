import { rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { tz } from "@orrery/chrono";
import { systemLeapSeconds, systemZones } from "@orrery/chrono/node";
import { afterEach, describe, expect, test, vi } from "vitest";
import { timeError } from "../../../../tooling/testing/refusal.ts";
import { scratch } from "../../../../tooling/testing/scratch.ts";
import { zoneFile } from "../fixtures/zone-file.ts";

afterEach(() => void vi.unstubAllEnvs());

/** Returns a zoneinfo folder with a link, other files, and zones just outside it. */
function zoneinfo(files = {}) {
  const inside = {
    "Europe/Paris": zoneFile(1),
    "right/Europe/Paris": zoneFile(2),
    "zone.tab": "#",
    empty: "",
    ...files,
  };
  const parent = scratch({
    Outside: zoneFile(9),
    "zoneinfo-old/Outside": zoneFile(9),
    ...Object.fromEntries(Object.entries(inside).map(([name, content]) => [`zoneinfo/${name}`, content])),
  });
  const folder = join(parent, "zoneinfo");
  symlinkSync("Paris", join(folder, "Europe/Monaco"));
  symlinkSync("../zoneinfo-old/Outside", join(folder, "Escape"));
  symlinkSync("..", join(folder, "Up"));
  symlinkSync("Loop", join(folder, "Loop"));
  return folder;
}
const seen = (zone) => [zone.name, zone.observanceAt(0).offset];

describe("systemZones", () => {
  test("reads a zone in any letter case, and a link keeps its own name", () => {
    const source = systemZones(zoneinfo());
    expect(seen(source.get("eUROPE/paris"))).toEqual(["Europe/Paris", 1]);
    expect(seen(source.get("europe/monaco"))).toEqual(["Europe/Monaco", 1]);
    expect(seen(source.get("right/Europe/Paris"))).toEqual(["right/Europe/Paris", 2]);
  });

  test("lists zones and links, but no other files and no second copies", () => {
    const source = systemZones(zoneinfo({ posixrules: zoneFile(3), CET: zoneFile(4) }));
    source.names().pop();
    expect(source.names()).toEqual(["CET", "Europe/Monaco", "Europe/Paris"]);
  });

  test("knows no name that leaves the folder", () => {
    const folder = zoneinfo();
    const outside = ["../Outside", "..\\Outside", join(folder, "../Outside"), "Escape", "Up/Outside"];
    const roundabout = ["../zoneinfo/Europe/Paris", "Europe/../Europe/Paris", "./Europe/Paris", "/Europe/Paris"];
    for (const name of [...outside, ...roundabout]) {
      expect(() => tz(name, systemZones(folder)), name).toThrow(timeError("unknown-zone"));
    }
  });

  test("knows no name that is no TZif file", () => {
    const source = systemZones(zoneinfo());
    for (const name of ["", "Europe", "zone.tab", "empty", "Loop", "Europe/Paris/x", "Europe/Paris\0"]) {
      expect(source.get(name), name).toBeUndefined();
    }
  });

  test("says which file is damaged or too large", () => {
    const folder = zoneinfo({ Cut: zoneFile(1).subarray(0, 60), Huge: Buffer.concat([zoneFile(1)], 2 ** 21) });
    expect(() => tz("Cut", systemZones(folder))).toThrow(timeError("invalid-tzif", join(folder, "Cut")));
    expect(() => tz("Huge", systemZones(folder))).toThrow(timeError("out-of-range", /Huge.*1 MiB/));
  });

  test("takes a folder that is itself a link", () => {
    const link = join(scratch(), "link");
    symlinkSync(zoneinfo(), link);
    expect(seen(systemZones(`${link}/`).get("Europe/Paris"))).toEqual(["Europe/Paris", 1]);
  });

  test("has no zones where there is no folder", () => {
    const source = systemZones(join(scratch(), "absent"));
    expect([source.get("Europe/Paris"), source.names(), source.version]).toEqual([undefined, [], undefined]);
  });

  test.each([
    ["tzdata.zi", "# version 2026f\n# more", "2026f"],
    ["+VERSION", "2025b\n", "2025b"],
    ["tzdata.zi", "# version unknown\n", undefined],
  ])("finds its version in %s", (name, text, version) => {
    expect(systemZones(zoneinfo({ [name]: text })).version).toBe(version);
  });

  test("honours TZDIR, as tz does, unless it is given a folder", () => {
    vi.stubEnv("TZDIR", zoneinfo());
    expect(seen(systemZones().get("Europe/Paris"))).toEqual(["Europe/Paris", 1]);
    expect(seen(tz("Europe/Paris"))).toEqual(["Europe/Paris", 1]);
    expect(systemZones(scratch()).names()).toEqual([]);
    vi.stubEnv("TZDIR", zoneinfo({ "Europe/Paris": zoneFile(5) }));
    expect(seen(tz("Europe/Paris"))).toEqual(["Europe/Paris", 5]);
  });

  test("reads a file once, but does not keep every spelling for ever", () => {
    const name = "abcdefghijkl";
    const folder = zoneinfo({ [name]: zoneFile(1) });
    vi.stubEnv("TZDIR", folder);
    const paris = tz("Europe/Paris");
    rmSync(join(folder, "Europe"), { recursive: true });
    expect(tz("Europe/Paris")).toBe(paris);
    for (let bits = 0; bits < 1100; bits++) tz(name.replace(/./g, (c, i) => ((bits >> i) & 1 ? c.toUpperCase() : c)));
    expect(tz("Europe/Paris")).not.toBe(paris);
  });
});

describe("systemLeapSeconds", () => {
  const LIST = "#@ 2303424000\r\n2272060800 10\r\n2287785600 11 # né en 1972\r\n";
  const offsets = (table) => table.entries.map((entry) => entry.offset);

  test.each([
    ["UTF-8", Buffer.from(LIST)],
    ["UTF-8 with a byte-order mark", Buffer.from(`\ufeff${LIST}`)],
    ["Latin-1", Buffer.from(LIST, "latin1")],
    ["UTF-16LE", Buffer.from(`\ufeff${LIST}`, "utf16le")],
    ["UTF-16BE", Buffer.from(`\ufeff${LIST}`, "utf16le").swap16()],
  ])("reads a list saved as %s", (_, list) => {
    expect(offsets(systemLeapSeconds(join(scratch({ list }), "list")))).toEqual([10, 11]);
  });

  test("honours TZDIR", () => {
    vi.stubEnv("TZDIR", scratch({ "leap-seconds.list": LIST }));
    expect(offsets(systemLeapSeconds())).toEqual([10, 11]);
  });

  test("refuses a missing file, a folder, and a file past 1 MiB", () => {
    const folder = scratch({ huge: LIST.padEnd(2 ** 21) });
    expect(() => systemLeapSeconds(join(folder, "absent"))).toThrow(timeError("invalid", "absent"));
    expect(() => systemLeapSeconds(folder)).toThrow(timeError("invalid", "cannot read"));
    expect(() => systemLeapSeconds(join(folder, "huge"))).toThrow(timeError("out-of-range", "1 MiB"));
  });
});
