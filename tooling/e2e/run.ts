// Runs programs as a stranger's shell would.
import { spawn } from "node:child_process";
import { delimiter } from "node:path";
import { text } from "node:stream/consumers";

/** How to run a program. */
export interface RunOptions {
  readonly cwd: string;
  readonly input?: string;
  readonly env?: NodeJS.ProcessEnv;
}

/** How a program ended. */
export interface Outcome {
  readonly status: number | null;
  readonly stdout: string;
  readonly stderr: string;
}

/** What pnpm and Vitest add to the environment, some of which would lead back into the checkout. */
const INHERITED: RegExp =
  /^(?:NODE_(?:PATH|ENV)|INIT_CWD|FORCE_COLOR|pnpm_.*|npm_(?!config_(?:registry|cache|userconfig|cafile|.*proxy)$).*)$/i;

/** The folders of `PATH`, but for those of installed packages. */
export const PATH_FOLDERS: readonly string[] = (process.env.PATH ?? "")
  .split(delimiter)
  .filter((folder) => !folder.includes("node_modules"));

/** Runs a program to its end. */
export async function run(command: string, args: readonly string[], options: RunOptions): Promise<Outcome> {
  const shell = Object.fromEntries(Object.entries(process.env).filter(([name]) => !INHERITED.test(name)));
  const env = { ...shell, PATH: PATH_FOLDERS.join(delimiter), ...options.env };
  const child = spawn(command, args, { cwd: options.cwd, env });
  const ended = new Promise<number | null>((resolve, reject) => child.on("close", resolve).on("error", reject));
  child.stdin.end(options.input);
  const [status, stdout, stderr] = await Promise.all([ended, text(child.stdout), text(child.stderr)]);
  return { status, stdout, stderr };
}

/** Returns the standard output of a program that must succeed. */
export async function output(command: string, args: readonly string[], options: RunOptions): Promise<string> {
  const { status, stdout, stderr } = await run(command, args, options);
  if (status !== 0) throw new Error(`${command} ${args.join(" ")} ended with ${status}:\n${stdout}${stderr}`);
  return stdout;
}
