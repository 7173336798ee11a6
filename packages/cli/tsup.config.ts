import type { Options } from "tsup";

// One small CommonJS file with the libraries inside. Loading them as ES modules takes twice as long as Node's own start.
const config: Options = {
  entry: ["src/main.ts"],
  format: "cjs",
  target: "node20",
  noExternal: [/^@orrery\//],
  minify: true,
  sourcemap: true,
  clean: true,
};

export default config;
