// `pnpm test:e2e`: installs Orrery as a stranger would. These tests are slow and need a registry.
import { fileURLToPath } from "node:url";
import type { ViteUserConfig } from "vitest/config";

const config: ViteUserConfig = {
  root: fileURLToPath(new URL(".", import.meta.url)),
  cacheDir: "../node_modules/.vite",
  test: {
    globalSetup: "ship.ts",
    // Each file runs whole installs and builds, which take every core.
    fileParallelism: false,
    testTimeout: 600_000,
    hookTimeout: 600_000,
  },
};

export default config;
