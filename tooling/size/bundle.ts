import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";

/** Returns an app that imports the built packages, bundled and minified for the browser. */
export function bundle(source: string): string {
  const { outputFiles } = buildSync({
    stdin: { contents: source, resolveDir: fileURLToPath(new URL("..", import.meta.url)) },
    bundle: true,
    minify: true,
    format: "esm",
    platform: "browser",
    charset: "utf8",
    // The repository's own settings would lead to the source.
    tsconfigRaw: {},
    logLevel: "error",
    write: false,
  });
  return outputFiles.map((file) => file.text).join("");
}

/** Returns the size of an app as a server would send it. */
export function gzippedSize(source: string): number {
  return gzipSync(bundle(source), { level: 9 }).length;
}
