import yargs, { type Argv } from "yargs";
import manifest from "../../../package.json" with { type: "json" };
import type { Command } from "./commands/command.ts";
import { UsageError } from "./exit.ts";
import type { Flags } from "./flags.ts";

const HELP_WIDTH = 100;

const OVERVIEW = `betaeta <command> [TERM] [options]

A term rewriting engine for the untyped lambda calculus. Write a lambda as λx. x or \\x. x
TERM is a term in quotes or the name of a file. Without it, terms come from standard input.`;

/** What the arguments ask for: a command, or only some text, such as the help. */
export type Request = { readonly command: Command; readonly operands: string[]; readonly flags: Flags } | string;

/** Throws a `UsageError` if the arguments make no sense. */
export function parseArguments(args: readonly string[], commands: readonly Command[]): Request {
  let request: Request | undefined;
  const parser = baseParser();
  // Describing commands to yargs takes a good part of a short run, so one that is named is described alone.
  const named = commands.filter(({ name }) => name === args[0]);
  for (const command of named.length > 0 ? named : commands) {
    parser.command(
      command.name,
      command.summary,
      (builder) => describe(builder, command),
      // Operands are taken from `_`, since yargs would parse a declared one again, as if it were a flag's value.
      ({ _: [, ...operands], ...flags }) => {
        request = { command, operands: operands.map(String), flags: flags as Flags };
      },
    );
  }
  for (const { name, examples } of named.length > 0 ? [] : commands)
    parser.example(`$0 ${name} ${examples[0][0]}`, examples[0][1]);

  let output = "";
  const { _: words } = parser.parseSync([...args], {}, (_error: unknown, _flags: unknown, text: string) => {
    output = text;
  });
  if (request ?? output) return request ?? output;
  if (words.length === 0) return parseArguments(["--help"], commands);
  const names = commands.map(({ name }) => name).join(", ");
  throw new UsageError(`"${words[0]}" is not a command; the commands are ${names}`);
}

function baseParser(): Argv {
  return yargs()
    .scriptName("betaeta")
    .usage(OVERVIEW)
    .epilogue("Run betaeta <command> --help for a command's options.")
    .version(manifest.version)
    .alias("help", "h")
    .detectLocale(false)
    .wrap(HELP_WIDTH)
    .parserConfiguration({ "parse-positional-numbers": false, "parse-numbers": false, "dot-notation": false })
    .strictOptions()
    .fail((message, error) => {
      throw new UsageError(message ?? error.message);
    });
}

function describe(parser: Argv, { name, operands, summary, flags, examples, epilogue }: Command): Argv {
  if (epilogue) parser.epilogue(epilogue);
  for (const [args, meaning] of examples) parser.example(`$0 ${name} ${args}`, meaning);
  return parser.usage(`$0 ${name} ${operands} [options]\n\n${summary}.`).options(flags);
}
