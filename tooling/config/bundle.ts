// The package `orrery`: all the packages in one, for installing from git. Entries share chunks, and so share state.
import type { Options } from "tsup";
import { DECLARATIONS, library } from "./tsup.ts";

const libraries: Record<string, string> = {
  time: "packages/time/src/index.ts",
  "time/gregorian": "packages/time/src/gregorian.ts",
  tzif: "packages/tzif/src/index.ts",
  chrono: "packages/chrono/src/index.ts",
  "chrono/node": "packages/chrono/src/node.ts",
  tzdb: "packages/tzdb/src/index.ts",
  datetime: "packages/datetime/src/index.ts",
  mbc: "packages/mbc/src/index.ts",
  format: "packages/format/src/index.ts",
};

const config: Options = library(
  {
    ...libraries,
    host: "packages/chrono/src/zones/host.ts",
    "host.node": "packages/chrono/src/zones/host.node.ts",
    orrery: "tooling/config/bundle-command.ts",
  },
  { dts: { ...DECLARATIONS, entry: libraries } },
);

export default config;
