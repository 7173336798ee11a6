import { fileURLToPath } from "node:url";
import { context } from "esbuild";

const HOST = "127.0.0.1";
const PAGE: string = fileURLToPath(new URL("../../docs/playground", import.meta.url));

/** A running playground. */
export interface Playground {
  readonly url: string;
  close(): Promise<void>;
}

/** Serves the playground on loopback, bundled in memory and afresh on each load. Port 0 is any free one. */
export async function servePlayground(port?: number): Promise<Playground> {
  const bundler = await context({
    absWorkingDir: PAGE,
    entryPoints: ["main.ts", "style.css"],
    outdir: "dist",
    write: false,
    bundle: true,
    minify: true,
    sourcemap: true,
    // The page gets the built packages, as any app does, and not the source that the workspace's tsconfig points to.
    nodePaths: [fileURLToPath(new URL("../node_modules", import.meta.url))],
    tsconfigRaw: {},
    logLevel: "warning",
  });
  try {
    await bundler.rebuild();
    const server = await bundler.serve({ host: HOST, servedir: PAGE, ...(port === undefined ? {} : { port }) });
    return { url: `http://${HOST}:${server.port}/`, close: () => bundler.dispose() };
  } catch (error) {
    await bundler.dispose();
    throw error;
  }
}
