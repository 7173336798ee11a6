// Runs the command in this process.
import { run } from "./run.ts";

// No stack is ever shown, and gathering one for each bad timestamp of a log would take most of the time.
Error.stackTraceLimit = 0;

void run(process.argv.slice(2), process).then((status) => {
  process.exitCode = status;
});
