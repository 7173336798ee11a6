import { expect, test } from "vitest";
import { runExample } from "./run.ts";

const run = (code) => runExample({ path: "page.md", line: 10, code: `import { hours } from "@orrery/time";\n${code}` });

test.for([
  "hours(1); // PT1H",
  'hours(1).toJSON(); // "PT1H"',
  "({ a: [-1, 2n], b: undefined }); // { a: [-1, 2n], b: undefined }",
  "await Promise.resolve(1); // 1",
  "const hour = hours(1); // PT1H\nhour.sec; // 3600",
  '["a", "b"];\n// ["a",\n//  "b"]',
  "hours(1);\n\n// Prose comes after a blank line.\nhours(2);",
  "hours(NaN); // throws invalid",
  'hours("1"); // throws TypeError',
  'JSON.parse("1", () => { throw new Error("no good"); }); // throws Error: no good',
  'await Promise.reject(new Error("no good")); // throws Error: no g…',
])("a right result passes: %j", async (code) => {
  expect(await run(code)).toEqual([]);
});

test.for([
  "hours(1); // PT2H",
  "hours(1); // PT1",
  'hours(1); // "PT1H"',
  "hours(1).sec; // 3600n",
  "hours(1).sec; // 60 * 60",
  "hours(1).sec; // 3600 seconds",
  "[1, 2]; // [1, 2, 3]",
  "({ a: 1, b: 2 }); // { a: 1 }",
  "const hour = hours(1); // PT2H",
  "hours(1);\n// PT2H",
  "if (true) { hours(1); // PT2H\n}",
  "if (false) { hours(1); // PT1H\n}",
  "hours(1); // throws invalid",
  "hours(NaN); // throws parse",
  "hours(NaN); // throws inval…",
  "hours(NaN); // throws invalid: another message",
  "hours(NaN); // throws invalid: another…",
])("a wrong result is reported with its line: %j", async (code) => {
  expect(await run(code)).toEqual([expect.stringMatching(/^page.md:11: expected /)]);
});

test.for(["hours(NaN);", "hours(NaN); // PT0S", "minutes(1);"])("an unstated error fails: %j", async (code) => {
  await expect(run(code)).rejects.toThrow();
});
