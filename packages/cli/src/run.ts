import { show } from "./commands/show.ts";
import { causeOf, statusOf } from "./failure.ts";
import { isClosedPipe, type Streams, send, tell } from "./output/streams.ts";

/** Runs the command, and returns its exit status. It never throws. */
export async function run(args: readonly string[], streams: Streams): Promise<number> {
  try {
    if (!isBareTime(args)) return await (await import("./program.ts")).runProgram(args, streams);
    await send(streams.stdout, `${show(args, {}).text}\n`);
    return 0;
  } catch (error) {
    if (isClosedPipe(error)) return 0;
    tell(streams.stderr, `orrery: ${causeOf(error)}\n`);
    return statusOf(error);
  }
}

/** With no command and no flag there is nothing to parse, and loading the parser would be a quarter of the run. */
function isBareTime(args: readonly string[]): boolean {
  return /^(?:now$|[@\d])/.test(args[0] ?? "now") && !args.some((arg) => arg.startsWith("-"));
}
