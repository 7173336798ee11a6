import { execFileSync, spawnSync } from "node:child_process";
import { needs } from "./needs.ts";

/** Returns whether tests against GNU date can run. Before version 9 it padded fractions differently. */
export function hasGnuDate(): boolean {
  const { stdout } = spawnSync("date", ["--version"], { encoding: "utf8" });
  return needs("GNU date 9 or later", Number(/GNU coreutils\) (\d+)/.exec(stdout ?? "")?.[1]) >= 9);
}

/** Returns what GNU date writes for each line by a layout, in the C locale and the given TZ. */
export function gnuDate(lines: readonly string[], layout: string, TZ: string): string {
  return execFileSync("date", ["-f", "-", `+${layout}`], {
    input: `${lines.join("\n")}\n`,
    env: { PATH: process.env.PATH, LC_ALL: "C", TZ },
    encoding: "utf8",
    maxBuffer: 1 << 26,
  });
}
