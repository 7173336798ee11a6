import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { encodeTzif } from "@orrery/tzif";
import { afterAll, beforeAll, expect, test, vi } from "vitest";
import { orrery } from "../fixtures/orrery.ts";

const folder = mkdtempSync(join(tmpdir(), "orrery-"));

function zoneFile(name, offset, footer) {
  const types = [{ offset, isDst: false, abbreviation: footer.slice(0, 3) }];
  writeFileSync(join(folder, name), encodeTzif({ version: 2, types, transitions: [], leapSeconds: [], footer }));
}

beforeAll(() => {
  vi.useFakeTimers({ toFake: ["Date"], now: Date.UTC(2024, 0, 1) });
  for (const area of ["Asia", "America", "Europe"]) mkdirSync(join(folder, area));
  zoneFile("Asia/Tokyo", 32400, "JST-9");
  zoneFile("Europe/Paris", 3600, "CET-1CEST,M3.5.0,M10.5.0/3");
  // The rule from before 2007, and one whose summer ends a single hour early.
  zoneFile("America/New_York", -18000, "EST5EDT,M4.1.0,M10.5.0");
  zoneFile("Europe/Rome", 3600, "CET-1CEST,M3.5.0,M10.5.0/2");
  writeFileSync(join(folder, "Asia/Seoul"), "TZif2 and no more");
});
afterAll(() => {
  vi.useRealTimers();
  rmSync(folder, { recursive: true });
});

test("check names each zone that the files have wrong, from the first second that they do", async () => {
  const { out, status } = await orrery(["check", "--zoneinfo", folder, "--json"]);
  const [files, intl] = JSON.parse(out).sources;
  expect(files.wrong).toEqual([
    { zone: "America/New_York", from: "2024-03-10T07:00:00Z", gives: "-05:00", expected: "-04:00" },
    {
      zone: "Asia/Seoul",
      from: "2024-01-01T00:00:00Z",
      gives: expect.stringContaining("an error"),
      expected: "+09:00",
    },
    { zone: "Europe/Rome", from: "2024-10-27T00:00:00Z", gives: "+01:00", expected: "+02:00" },
  ]);
  expect([files.checked, files.missing.includes("Europe/London"), status]).toEqual([5, true, 1]);
  expect(intl.checked).toBeGreaterThan(400);
  expect(intl.wrong.map(({ zone }) => zone)).not.toContain("America/New_York");
});

test("check prints the faults as a table", async () => {
  const { out } = await orrery(["check", "--zoneinfo", folder]);
  expect(out).toContain("wrong in 3 of 5 zones");
  expect(out).toMatch(/America\/New_York +2024-03-10 +-05:00 +-04:00\n/);
});

test("other commands take their zones from --zoneinfo", async () => {
  const { out } = await orrery(["2024-03-20T12:00Z", "--to", "america/new_york", "--zoneinfo", folder]);
  expect(out).toBe("2024-03-20T07:00:00-05:00[America/New_York]\n");
});
