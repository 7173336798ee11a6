import { fileURLToPath } from "node:url";
import { context } from "esbuild";

const HOST = "127.0.0.1";
const PAGE: string = fileURLToPath(new URL("../../docs/playground", import.meta.url));

/** A running playground. */
export interface Playground {
  readonly url: string;
  close(): Promise<void>;
}

/** How to serve it. */
export interface ServeOptions {
  /** 0 is any free port; by default it is the first free one from 8000. */
  readonly port?: number | undefined;
  /** Whether the bundle is also saved, which makes the page's folder a whole static site. */
  readonly write: boolean;
}

/** Serves the playground on loopback, bundled afresh on each load. */
export async function servePlayground({ port, write }: ServeOptions): Promise<Playground> {
  const bundler = await context({
    absWorkingDir: PAGE,
    entryPoints: ["main.ts", "style.css"],
    outdir: "dist",
    write,
    bundle: true,
    minify: true,
    sourcemap: true,
    // The page gets the built packages, as any app does, and not the source that the workspace's tsconfig points to.
    nodePaths: [fileURLToPath(new URL("../node_modules", import.meta.url))],
    tsconfigRaw: {},
    logLevel: "warning",
    // The packages import some chunks only to order them. esbuild is quiet about that in node_modules, but not in links.
    logOverride: { "ignored-bare-import": "silent" },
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
