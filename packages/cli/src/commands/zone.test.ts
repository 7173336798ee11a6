import { expect, test } from "vitest";
import { orrery } from "../fixtures/orrery.ts";

const tableOf = async (line) => (await orrery(line)).out.split("\n\n")[1];

test("a zone's transitions make a table", async () => {
  expect(await tableOf("zone america/new_york --years 2024")).toBe(`\
UTC                   Clocks go from           to                       Change  Offset  Name  DST
2024-03-10T07:00:00Z  Sun 2024-03-10 02:00:00  Sun 2024-03-10 03:00:00  +1h     -04:00  EDT   yes
2024-11-03T06:00:00Z  Sun 2024-11-03 02:00:00  Sun 2024-11-03 01:00:00  -1h     -05:00  EST   no
`);
});

test("both ends of --years count", async () => {
  const { transitions } = JSON.parse((await orrery("zone Europe/Paris --years 2020..2022 --json")).out);
  expect(transitions).toHaveLength(6);
  expect(transitions[0]).toEqual({
    at: "2020-03-29T01:00:00Z",
    before: { offset: "+01:00", abbreviation: "CET", isDst: false },
    after: { offset: "+02:00", abbreviation: "CEST", isDst: true },
  });
});

test("a zone with no transitions says so, and when the last was", async () => {
  expect(await tableOf("zone Asia/Tokyo --years 2020..2030")).toBe(
    "It has no transitions from 2020 to 2030. The last before that was on 1951-09-09.\n",
  );
  expect(await tableOf("zone -05:00 --years 2020")).toBe("It has no transitions in 2020.\n");
});

test.each(["2030..2020", "soon", "1..99999"])("--years %s is a wrong call", async (years) => {
  expect((await orrery(`zone UTC --years ${years}`)).status).toBe(2);
});
