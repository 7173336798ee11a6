import { statSync } from "node:fs";
import { delimiter, join } from "node:path";
import { type Browser, chromium } from "playwright-core";

const COMMANDS: readonly string[] = ["chromium", "chromium-browser", "google-chrome", "chrome", "chrome.exe"];

// Left to itself, Chromium calls its maker's hosts at every start.
const OFFLINE_FLAGS: readonly string[] = [
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-quic",
  "--disable-sync",
  "--no-first-run",
];

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    // PATH may name a folder that is missing or unreadable.
    return false;
  }
}

/** Returns the path of Chromium: the environment variable `CHROMIUM`, else the first one on `PATH`. */
export function findChromium(): string | undefined {
  const setting = process.env.CHROMIUM;
  if (setting) {
    if (!isFile(setting)) throw new Error(`CHROMIUM is set to ${setting}, which is not a file`);
    return setting;
  }
  const folders = (process.env.PATH ?? "").split(delimiter).filter(Boolean);
  return COMMANDS.flatMap((command) => folders.map((folder) => join(folder, command))).find(isFile);
}

/** Starts a headless Chromium that makes no requests of its own. The caller closes it. */
export async function launchChromium(): Promise<Browser> {
  const executablePath = findChromium();
  if (executablePath === undefined) throw new Error("found no Chromium: put it on PATH, or set CHROMIUM to its path");
  return chromium.launch({ executablePath, args: ["--disable-gpu", ...OFFLINE_FLAGS] });
}
