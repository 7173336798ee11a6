import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { moment, previousTransition, tz, zoneFromTzif } from "@orrery/chrono";
import { instant } from "@orrery/time";
import { tzdb } from "@orrery/tzdb";
import { encodeTzif, parseTzif } from "@orrery/tzif";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { needs } from "../../../tooling/testing/needs.ts";
import { compile, findTool } from "../../../tooling/tzdata/compile.ts";
import { changesOf, zdump } from "../../../tooling/tzdata/zdump.ts";

const SOURCE = fileURLToPath(new URL("../../../tooling/tzdata/tzdata.zi", import.meta.url));

/** A year before any zone's first transition. */
const FIRST_YEAR = 1834;
const FAR_AHEAD = [12369, 12371];

describe.runIf(needs("zic and zdump", Boolean(findTool("zic") && findTool("zdump"))))("on the same data", () => {
  let folder: string;
  beforeAll(() => {
    folder = mkdtempSync(join(tmpdir(), "orrery-"));
    compile(SOURCE, folder, "fat");
  });
  afterAll(() => rmSync(folder, { recursive: true }));

  // zdump is slow, so it is asked once for zones that share a file or a rule.
  const dumps = new Map();
  function dump(name, years, key) {
    if (!dumps.has(key)) dumps.set(key, zdump(join(folder, name), years));
    return dumps.get(key);
  }

  test.each(tzdb.names())("%s agrees with zdump, embedded and from its file", (name) => {
    const bytes = readFileSync(join(folder, name));
    const tzif = parseTzif(bytes);
    // Every listed transition, and some years of the rule that follows.
    const years = [FIRST_YEAR, new Date((tzif.transitions.at(-1)?.at ?? 0) * 1000).getUTCFullYear() + 4];
    const history = dump(name, years, bytes.toString("base64"));
    const [{ at: _, ...earliest }, ...changes] = history;

    for (const zone of [tz(name, tzdb), zoneFromTzif(name, bytes)]) {
      expect(changesOf(zone, years)).toEqual(history);
      expect(changesOf(zone, FAR_AHEAD)).toEqual(dump(name, FAR_AHEAD, tzif.footer || name));
      expect(zone.observanceAt(Number.MIN_SAFE_INTEGER)).toEqual(earliest);

      const lastOffsets = changes.map(({ at }) => zone.observanceAt(at - 1).offset);
      expect(lastOffsets).toEqual(history.slice(0, -1).map(({ offset }) => offset));
      const previous = history.map(({ at }) => previousTransition(moment(instant(at), zone))?.instant.sec);
      expect(previous).toEqual(history.map((_, i) => changes[i - 2]?.at));
    }
    expect(parseTzif(encodeTzif(tzif))).toEqual(tzif);
  });
});
