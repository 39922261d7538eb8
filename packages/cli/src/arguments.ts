import yargs, { type Arguments, type Argv } from "yargs";
import manifest from "../../../package.json" with { type: "json" };
import type { Command } from "./commands/command.ts";
import { UsageError } from "./exit.ts";
import type { FlagTable } from "./flags/kinds.ts";
import type { Flags } from "./flags/values.ts";
import { closest } from "./suggest.ts";

const HELP_WIDTH = 100;
/** Put before an operand to hide it from yargs. No argument can hold this character. */
const SHIELD = "\0";
const FLAG = /^--?[A-Za-z][\w-]*(=|$)/;

const OVERVIEW = `betaeta <command> [TERM] [options]

A term rewriting engine for the untyped lambda calculus. Write a lambda as λx. x or \\x. x
TERM is a term in quotes or the name of a file. Without it, terms come from standard input.`;

/** What the arguments ask for: a command, or only some text, such as the help. */
export type Request = { readonly command: Command; readonly operands: string[]; readonly flags: Flags } | string;

/** Throws a `UsageError` if the arguments make no sense. */
export function parseArguments(args: readonly string[], commands: readonly Command[]): Request {
  const [first = "--help", ...rest] = args;
  if (first === "help") return parseArguments([...rest, "--help"], commands);
  const command = commands.find(({ name }) => name === first);
  if (command) return parseCommand(command, rest);
  if (!["--help", "-h", "--version"].includes(first)) throw notACommand(first, args, commands);

  const parser = baseParser().usage(OVERVIEW).epilogue("Run betaeta <command> --help for a command's options.");
  for (const { name, summary, examples } of commands) {
    parser.command(name, summary).example(`$0 ${name} ${examples[0][0]}`, examples[0][1]);
  }
  return run(parser, [first]).text;
}

function parseCommand(command: Command, args: readonly string[]): Request {
  const { name, operands, summary, examples, epilogue } = command;
  const parser = baseParser().usage(`$0 ${name} ${operands} [options]\n\n${summary}.`).options(command.flags);
  for (const [shown, meaning] of examples) parser.example(`$0 ${name} ${shown}`, meaning);
  if (epilogue) parser.epilogue(epilogue);
  const { text, parsed } = run(
    parser,
    args.map((arg, at) => (isSwallowed(arg, args[at - 1], command) ? SHIELD + arg : arg)),
  );
  if (text !== "") return text;

  // yargs leaves among the operands whatever is no flag of ours, such as a term that starts with a comment.
  const { _: words, "--": quoted = [], ...flags } = parsed;
  const unknown = words.map(String).find((word) => FLAG.test(word));
  if (unknown) throw notAFlag(unknown.replace(/=.*/s, ""), command);
  return {
    command,
    operands: [...words, ...(quoted as string[])].map((word) => String(word).replace(SHIELD, "")),
    flags: flags as Flags,
  };
}

/** yargs would take the term `true` after a switch for its value, and the term `help` for a request. */
function isSwallowed(arg: string, before: string | undefined, { flags }: Command): boolean {
  if (!["true", "false", "help"].includes(arg)) return false;
  return !Object.entries(flags).some(
    ([name, { type, alias }]) => type === "string" && [`--${name}`, `-${alias}`].includes(before as string),
  );
}

/** `text` is the help or the version, if that was asked for. */
function run(parser: Argv, args: readonly string[]): { text: string; parsed: Arguments } {
  let text = "";
  const parsed = parser.parseSync([...args], {}, (_error: unknown, _flags: unknown, output: string) => {
    text = output;
  });
  // Limits are read as strings so that `Infinity` is one, which is of no concern to a reader.
  return { text: text.replace(/\[string\](?= \[default: (\d|Infinity))/g, "[number]"), parsed };
}

function notACommand(word: string, args: readonly string[], commands: readonly Command[]): UsageError {
  const names = commands.map(({ name }) => name);
  const later = args.find((arg) => names.includes(arg));
  const meant = closest(word, names);
  let advice = `the commands are ${names.join(", ")}`;
  if (word.startsWith("-") && later) advice = `flags come after the command, as in: betaeta ${later} ${word}`;
  else if (meant) advice = `did you mean ${meant}?`;
  else if (/[^\w-]/.test(word)) advice = `to reduce it, run: betaeta reduce '${word}'`;
  return new UsageError(`"${word}" is not a command; ${advice}`);
}

function notAFlag(flag: string, { name, flags }: Command): UsageError {
  const word = flag.replace(/^-+/, "");
  const negations = Object.keys(flags).flatMap((known) => (flags[known].type === "boolean" ? `no-${known}` : []));
  const meant = closest(word, [...Object.keys(flags), ...negations, "help"]);
  const advice =
    adviceOnValues(flags, (value) => value === word) ??
    (meant && `did you mean --${meant}?`) ??
    adviceOnValues(flags, (value) => value.endsWith(`-${word}`)) ??
    `betaeta ${name} --help lists its flags`;
  return new UsageError(`${name} has no flag ${flag}; ${advice}`);
}

/** For a value that was typed as a flag: `--latex` for `--to latex`, or `--eta` for `--by beta-eta`. */
function adviceOnValues(flags: FlagTable, isMeant: (value: string) => boolean): string | undefined {
  const settings = Object.entries(flags).flatMap(([flag, { choices = [] }]) =>
    choices
      .map(String)
      .filter(isMeant)
      .map((value) => `--${flag} ${value}`),
  );
  return settings.length > 0 ? `it has ${settings.join(" and ")}` : undefined;
}

function baseParser(): Argv {
  return yargs()
    .scriptName("betaeta")
    .version(manifest.version)
    .help("help", "Show help")
    .alias("help", "h")
    .detectLocale(false)
    .wrap(HELP_WIDTH)
    .parserConfiguration({
      "parse-positional-numbers": false,
      "parse-numbers": false,
      "dot-notation": false,
      "populate--": true,
      "unknown-options-as-args": true,
    })
    .fail((message, error) => {
      throw new UsageError(plainly(message ?? error.message));
    });
}

/** Rewords yargs' message for a value that is not among a flag's choices. */
function plainly(message: string): string {
  const [, flag, given, list] = message.match(/Argument: (.*?), Given: "(.*)", Choices: (.*)/) ?? [];
  if (flag === undefined) return message;
  const choices = list.replaceAll('"', "").split(", ");
  const meant = closest(given, choices);
  return `--${flag} takes one of ${choices.join(", ")}, not "${given}"${meant ? `; did you mean ${meant}?` : ""}`;
}
