// `pnpm test:e2e`: installs Orrery as a stranger would. These tests are slow and need a registry.
import type { ViteUserConfig } from "vitest/config";
import unit from "../vitest.config.ts";

const config: ViteUserConfig = {
  ...unit,
  test: {
    include: ["tooling/e2e/*.test.ts"],
    globalSetup: "tooling/e2e/ship.ts",
    // The tests mostly wait for other programs, so two files run at once even on two cores.
    maxWorkers: 2,
    testTimeout: 600_000,
    hookTimeout: 600_000,
  },
};

export default config;
