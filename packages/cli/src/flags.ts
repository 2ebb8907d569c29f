import { methods } from "@schoolmatch/engine";
import { LANGUAGE_OPTIONS } from "@schoolmatch/engine/private/language";
import type { Option, OptionTable, RunOption } from "@schoolmatch/engine/private/options";
import { COST_OPTIONS, RUN_OPTIONS } from "@schoolmatch/engine/private/options";
import { type Command, Option as CommanderOption } from "commander";
import { READERS } from "./flag-values.js";
import { INPUT_FLAGS } from "./input-flags.js";

/** The flag of a declared option. Commander would name its value after the flag, and take `--no-` for a negation. */
class Flag extends CommanderOption {
  constructor(
    private readonly key: string,
    { flag = "", help, default: usual, rule, required = false }: Option,
  ) {
    super(flag, help?.(usual));
    if (rule.form === "switch") this.preset(!this.negate);
    this.negate = false;
    this.mandatory = required;
    this.parseArg = READERS[rule.form] as CommanderOption["parseArg"];
  }

  override attributeName(): string {
    return this.key;
  }
}

/** Adds the flags of these options to the group that is open. */
export function addFlags(command: Command, table: OptionTable): Command {
  for (const [name, declared] of Object.entries(table)) {
    if (declared.flag) command.addOption(new Flag(name, declared));
  }
  return command;
}

export function addInputFlags(command: Command): Command {
  return addFlags(command.optionsGroup("Input, as CSV, TSV, xlsx, ods or JSON:"), INPUT_FLAGS);
}

export function addMethodFlag(command: Command, { method }: { method: Option }): Command {
  return addFlags(command.optionsGroup("Method:"), { method });
}

export function addCostFlags(command: Command): Command {
  return addFlags(
    command.optionsGroup("The cost, which genetic and optimal minimise:"),
    COST_OPTIONS,
  );
}

/** Adds the options of a run that a task's table has. It goes on in the group that is open. */
export function addRunFlags(command: Command, table: OptionTable): Command {
  const about = (
    topic: RunOption["topic"],
    ...first: (keyof typeof RUN_OPTIONS)[]
  ): OptionTable => {
    const names = Object.entries(RUN_OPTIONS).flatMap(([name, declared]) =>
      declared.topic === topic ? name : [],
    );
    return Object.fromEntries(
      [...first, ...names].flatMap((name) => (name in table ? [[name, table[name]]] : [])),
    );
  };
  addFlags(command, about("method", "timeLimit", "seed"));
  addFlags(command.optionsGroup("Admission rules, beside those in the files:"), about("rules"));
  addCostFlags(command);
  addFlags(command.optionsGroup("For the genetic methods:"), about("genetic", "start", "backend"));
  addFlags(command.optionsGroup("For amsterdam:"), about("amsterdam"));
  return command.addHelpText("after", methodsHelp());
}

/** The flag that gives an option, for a message about it. */
export function flagOf(name: string): string {
  const declared: Option | undefined = ({ ...INPUT_FLAGS, ...LANGUAGE_OPTIONS } as OptionTable)[
    name
  ];
  return (
    declared?.flag?.split(" ")[0] ??
    `--${name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`
  );
}

function methodsHelp(): string {
  const lines = methods.map(
    ({ name, description, strategyProof }) =>
      `  ${name.padEnd(13)}${strategyProof ? " " : "*"} ${description}`,
  );
  return `\nMethods:\n${lines.join("\n")}\n\n* Not strategy-proof: a student may gain by handing in a list that is not honest.`;
}
