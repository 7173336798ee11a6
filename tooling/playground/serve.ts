// `pnpm playground`: serves the page until interrupted, on the port in PORT or else a free one from 8000.
import { servePlayground } from "./server.ts";

try {
  const { PORT } = process.env;
  if (PORT && !(/^\d+$/.test(PORT) && Number(PORT) < 65536)) throw new Error(`PORT must be 0 to 65535, got ${PORT}`);
  const { url } = await servePlayground({ port: PORT ? Number(PORT) : undefined, write: true });
  console.log(`The playground is at ${url}\nPress Ctrl+C to stop.`);
} catch (error) {
  console.error(`Cannot start the playground: ${error instanceof Error ? error.message : error}`);
  process.exitCode = 1;
}
