import * as text from "@orrery/format";
import { tzdb } from "@orrery/tzdb";
import { expect, test } from "vitest";
import { read } from "./repository.ts";

const page = read("docs/layouts.md");
const value = text.parseIso(/The examples are of `(.+?)`/.exec(page)[1], { zones: tzdb });
const rows = (pattern) => [...page.matchAll(pattern)].map(([, first, last]) => [first, last]);

test("the table of specifiers shows what they write", () => {
  const table = rows(/^\| `(%.+?)` \|.+\| `(.+)` \|$/gm);
  expect(table.length).toBeGreaterThan(20);
  expect(table.map(([layout]) => [layout, text.format(value, layout)])).toEqual(table);
});

test("the table of named layouts shows what they write", () => {
  const table = rows(/^\| `([A-Z_]+)` \| `(.+)` \|$/gm);
  const named = Object.entries(text).filter(([, exported]) => typeof exported === "string");
  expect(named).toHaveLength(7);
  expect(Object.fromEntries(table)).toEqual(
    Object.fromEntries(named.map(([name, layout]) => [name, text.format(value, layout)])),
  );
});
