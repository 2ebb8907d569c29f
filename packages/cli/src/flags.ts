import { methods } from "@schoolmatch/engine";
import { quote } from "@schoolmatch/engine/private/words";
import { type Command, InvalidArgumentError } from "commander";

/** Anything that is no number is passed on as text, so that the engine reports it among the rest. */
export function number(text: string): number | string {
  return /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(text.trim()) ? Number(text) : text;
}

/** Split at commas. An item that holds one goes in quotation marks. */
export function list(text: string): string[] {
  return (text.match(/(?:"[^"]*"|[^,])+/g) ?? []).map((item) =>
    item.trim().replace(/^"(.*)"$/, "$1"),
  );
}

/** "havo=9,vwo=9", added to those of an earlier use of the flag. A name may hold a comma. */
export function numbersByName(text: string, earlier: unknown): Record<string, number | string> {
  const entries = text.split(/(?<==[^=,]*),/).map(splitPair);
  return {
    ...(typeof earlier === "object" && earlier),
    ...Object.fromEntries(entries.map(([name, value]) => [name, number(value)])),
  };
}

export function numberOrByName(text: string, earlier: unknown): unknown {
  return text.includes("=") ? numbersByName(text, earlier) : number(text);
}

function splitPair(text: string): [string, string] {
  const at = text.indexOf("=");
  if (at < 1) throw new InvalidArgumentError(`Write ${quote(text)} as name=value.`);
  return [text.slice(0, at).trim(), text.slice(at + 1).trim()];
}

function column(text: string, earlier: Record<string, string> = {}): Record<string, string> {
  return { ...earlier, ...Object.fromEntries([splitPair(text)]) };
}

export function addInputFlags(command: Command): Command {
  return command
    .optionsGroup("Input, as CSV, TSV, xlsx or JSON:")
    .option("--schools <file>", "columns: school, capacity, and perhaps levels, institution")
    .option(
      "--students <file>",
      "columns: student, choice1, choice2, … and perhaps level, priority, lottery, twins, friends, group",
    )
    .option("--priorities <file>", "columns: school, student, priority (lower is stronger)")
    .option("--input <file>", "one workbook or JSON file with these tables")
    .option(
      "--column <name=header>",
      'an unusual header, such as student="Pupil code"; may be repeated',
      column,
    )
    .option("--lenient", "drop choices that cannot be used, and list each one");
}

export function addMethodFlag(command: Command, byDefault: string = "genetic"): Command {
  return command
    .optionsGroup("Method:")
    .option("--method <name>", `one of the methods below (default: ${byDefault})`);
}

/** "friends-weight=0,1,2" */
export function sweep(text: string): { option: string; values: unknown[] } {
  const [flag, values] = splitPair(text);
  return {
    option: flag.replace(/-(.)/g, (_, letter) => letter.toUpperCase()),
    values: list(values).map(number),
  };
}

export function addCostFlags(command: Command): Command {
  return command
    .optionsGroup("The cost, which genetic and optimal minimise:")
    .option("--objective <name>", "rank (default), squared, worst, top:3, or weights:0,1,3")
    .option(
      "--friends-weight <n>",
      "for each extra school that friends are spread over (default: 2)",
      number,
    )
    .option(
      "--balance-weight <n>",
      "for each student by which a school's groups are out of balance (default: 0)",
      number,
    )
    .option(
      "--balance-tolerance <points>",
      "percentage points that a group's share may be off (default: 10)",
      number,
    )
    .option(
      "--protect <all|complete>",
      "the lists for which a seat comes before all costs (default: all)",
    )
    .option(
      "--complete-list <n>",
      "schools in a complete list, here and for amsterdam; or by level, as in havo=9,vwo=9 (default: 4, 6 or 12)",
      numberOrByName,
    );
}

/** Studies have none, since their runs must be the same on every machine. */
export function addTimeLimit(command: Command): Command {
  return command.option(
    "--time-limit <seconds>",
    "end a genetic run with its best allocation so far",
    number,
  );
}

/** Goes on in the group of options that is open. */
export function addRunFlags(command: Command): Command {
  command
    .option("--seed <text>", "the same seed gives the same result (default: drawn and printed)")
    .option(
      "--no-worse-than <method>",
      "for genetic and optimal: nobody does worse than in this lottery",
    );
  return addCostFlags(command)
    .optionsGroup("For the genetic methods:")
    .option(
      "--start <method|file>",
      "rsd, da-stb, da-mtb, optimal, or an allocation file (default: rsd; optimal with twins, friends or balance)",
    )
    .option("--backend <wasm|ts>", "the kernel; both give the same result (default: wasm)")
    .option("--population <n>", "allocations in a generation (default: 16; 40 in 2016)", number)
    .option("--generations <n>", "the most to run (default: until it stalls; 100 in 2016)", number)
    .option(
      "--crossover <p>",
      "share of children with two parents (default: 1; 0.8 in 2016)",
      number,
    )
    .option("--mutation <p>", "tries per student (default: 0.125; 0.00025 in 2016)", number)
    .option("--selection <name>", "tournament, or roulette as in 2016")
    .option("--crossover-operator <name>", "cycle, or school-block as in 2016")
    .option("--mutation-operator <name>", "chain, swap, or random as in 2016")
    .option("--no-polish", "skip the final search for exchanges that lower the cost")
    .optionsGroup("For amsterdam:")
    .option("--extra-seats <percent>", "what the guarantee may add (default: 4)", number)
    .hook("preAction", undoNegation)
    .addHelpText("after", methodsHelp());
}

/** Commander takes every `--no-` flag for the negation of one that is true by default. */
function undoNegation(command: Command): void {
  const { polish, worseThan } = command.opts();
  command.setOptionValue("polish", polish === false ? false : undefined);
  command.setOptionValue("worseThan", undefined);
  command.setOptionValue("noWorseThan", worseThan === true ? undefined : worseThan);
}

function methodsHelp(): string {
  const lines = methods.map(
    ({ name, description, strategyProof }) =>
      `  ${name.padEnd(13)}${strategyProof ? " " : "*"} ${description}`,
  );
  return `\nMethods:\n${lines.join("\n")}\n\n* Not strategy-proof: a student may gain by handing in a list that is not honest.`;
}
