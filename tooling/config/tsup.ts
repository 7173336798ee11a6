import type { Options } from "tsup";

/** The build that every package shares: ES modules with types and source maps. */
export function library(entry: NonNullable<Options["entry"]>, overrides: Options = {}): Options {
  return {
    entry,
    format: "esm",
    target: "es2022",
    platform: "neutral",
    external: [/^node:/, "#host"],
    removeNodeProtocol: false,
    splitting: true,
    sourcemap: true,
    clean: true,
    // tsup sets `baseUrl`, which TypeScript 6 deprecates.
    dts: { compilerOptions: { ignoreDeprecations: "6.0" } },
    ...overrides,
  };
}
