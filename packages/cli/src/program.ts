// The command line: which commands and flags there are, and how a run ends.
import { Command, CommanderError, Option } from "commander";
import manifest from "../package.json" with { type: "json" };
import { suggest } from "./arguments/suggest.ts";
import { shieldNegatives, unshielded } from "./arguments/words.ts";
import { add } from "./commands/add.ts";
import { type CalFlags, cal } from "./commands/cal.ts";
import { check } from "./commands/check.ts";
import type { ConvertFlags } from "./commands/convert.ts";
import { diff } from "./commands/diff.ts";
import { type ShowFlags, show } from "./commands/show.ts";
import { zone } from "./commands/zone.ts";
import { causeOf, statusOf, UsageError, WRONG_CALL } from "./failure.ts";
import { HELP } from "./help.ts";
import type { Answer } from "./output/answer.ts";
import { isClosedPipe, type Streams, send, tell } from "./output/streams.ts";

/** Runs the command, and returns its exit status. It never throws. */
export async function run(args: readonly string[], streams: Streams): Promise<number> {
  const outcome = { status: 0 };
  try {
    await program(streams, outcome).parseAsync(shieldNegatives(args), { from: "user" });
    return outcome.status;
  } catch (error) {
    // Commander has already said what was wrong, or has printed the help.
    if (error instanceof CommanderError) return error.exitCode && WRONG_CALL;
    if (isClosedPipe(error)) return outcome.status;
    tell(streams.stderr, `orrery: ${causeOf(error)}\n`);
    return statusOf(error);
  }
}

const FLAGS = {
  from: (): Option => new Option("--from <ZONE>", "the zone of a time that has none"),
  to: (): Option =>
    new Option("--to <ZONE>", "the zone or timescale to show it in; may be repeated").argParser(collect),
  layout: (): Option => new Option("--layout <LAYOUT>", "how to write a time"),
  disambiguation: (): Option =>
    new Option("--disambiguation <D>", "what to do with a time that a zone skips or repeats").choices([
      "reject",
      "compatible",
      "earlier",
      "later",
    ]),
  zoneinfo: (): Option => new Option("--zoneinfo <DIR>", "take zones from these files, not the embedded database"),
  json: (): Option => new Option("--json", "print JSON"),
};

function collect(value: string, earlier: readonly string[] = []): string[] {
  return [...earlier, value];
}

function withFlags(command: Command, ...names: readonly (keyof typeof FLAGS)[]): Command {
  for (const name of names) command.addOption(FLAGS[name]());
  return command.addHelpText("after", ({ command: asked }) => HELP[asked.name() as keyof typeof HELP]);
}

function program(streams: Streams, outcome: { status: number }): Command {
  const print = (answer: Answer, command: Command): Promise<void> => {
    outcome.status = answer.status ?? 0;
    return send(streams.stdout, `${command.opts().json ? JSON.stringify(answer.json, null, 2) : answer.text}\n`);
  };

  const root = new Command("orrery")
    .description("Shows a time in other zones and timescales, and converts logs between them.")
    .usage("[WHEN] [options]\n       orrery <command> [options]")
    .exitOverride()
    .enablePositionalOptions()
    .helpCommand(true)
    .configureHelp({ subcommandTerm: (command) => `${command.name()} ${command.usage().replace("[options]", "")}` })
    .configureOutput({
      writeOut: (text) => tell(streams.stdout, text),
      writeErr: (text) => tell(streams.stderr, text),
      outputError: (text, write) => write(text.replace(/^error:/, "orrery:")),
    })
    .hook("preSubcommand", handFlagsDown);

  withFlags(root, "from", "to", "layout", "disambiguation", "zoneinfo", "json")
    .version(manifest.version)
    .argument("[WHEN...]")
    .action((words: string[], flags: ShowFlags) => {
      refuseMisspeltCommand(words[0] ?? "", root);
      return print(show(words, flags), root);
    });

  const converting = root
    .command("convert")
    .option("--to <ZONE>", "the zone or timescale to convert to", collect)
    .option("--input-layout <LAYOUT>", "find timestamps of this layout, and no others")
    .option("--year <N>", "the year of a file's first timestamp, where they have none");
  withFlags(converting, "from", "layout", "disambiguation", "zoneinfo")
    .description("rewrite the timestamps in logs and other text, leaving every other byte alone")
    .usage("[FILE]... --to ZONE [options]")
    .argument("[FILE...]")
    .action(async (files: string[], flags: ConvertFlags) => {
      // Its patterns take a while to build, which the other commands need not wait for.
      const { convert } = await import("./commands/convert.ts");
      outcome.status = await convert(files.map(unshielded), flags, streams);
    });

  withFlags(root.command("add"), "from", "to", "layout", "disambiguation", "zoneinfo", "json")
    .description("move a time by a period")
    .usage("WHEN PERIOD [options]")
    .arguments("<WHEN> <PERIOD...>")
    .action((_when, _period, flags: ShowFlags, command: Command) => print(add(command.args, flags), command));

  withFlags(root.command("diff"), "from", "disambiguation", "zoneinfo", "json")
    .description("measure from one time to another")
    .usage("A B [options]")
    .arguments("<A> <B...>")
    .action((_a, _b, flags: ShowFlags, command: Command) => print(diff(command.args, flags), command));

  withFlags(
    root.command("zone").option("--years <A..B>", "the years to list; by default this and the next"),
    "zoneinfo",
    "json",
  )
    .description("list a zone's transitions")
    .usage("ZONE [options]")
    .argument("<ZONE...>")
    .action((words: string[], flags, command: Command) => print(zone(words, flags), command));

  withFlags(root.command("cal").option("--mars", "use the Martian Business Calendar"), "json")
    .description("print a calendar, of Earth or Mars")
    .usage("[YEAR [MONTH]] [options]")
    .arguments("[YEAR] [MONTH]")
    .action((year: string | undefined, month: string | undefined, flags: CalFlags, command: Command) =>
      print(cal(year, month, flags, streams.stdout.isTTY === true && !process.env.NO_COLOR), command),
    );

  withFlags(root.command("check").option("--zoneinfo <DIR>", "check these files, not the host's"), "json")
    .description("list the zones that this host will get wrong in the next twelve months")
    .action((flags, command: Command) => print(check(flags), command));

  return root;
}

/** Lets flags come before a command's name too, as in `orrery --json check`. */
function handFlagsDown(root: Command, command: Command): void {
  for (const [name, value] of Object.entries(root.opts())) {
    if (!command.options.some((option) => option.attributeName() === name)) {
      throw new UsageError(`${command.name()} has no --${name}`);
    }
    command.setOptionValue(name, value);
  }
}

function refuseMisspeltCommand(word: string, root: Command): void {
  const names = root.commands.map((command) => command.name());
  const [meant] = /^[a-z]+$/i.test(word) ? suggest(word, names) : [];
  if (meant) throw new UsageError(`unknown command "${word}"; did you mean ${meant}?`);
}
