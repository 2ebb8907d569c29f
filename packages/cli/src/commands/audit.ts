import { type AuditOptions, audit } from "@schoolmatch/engine";
import {
  AUDIT_OPTIONS,
  COST_OPTIONS,
  checkOptions,
  splitOptions,
} from "@schoolmatch/engine/private/options";
import type { Command } from "commander";
import { EXIT_FAILED } from "../failure.js";
import { addCostFlags, addFlags, addInputFlags } from "../flags.js";
import { type InputFlags, splitInputFlags } from "../input-flags.js";
import { loadAllocation, loadInput } from "../load.js";
import { auditLines } from "../terminal/audit.js";
import { print, printJson, printWarnings } from "../terminal/text.js";

interface Flags extends InputFlags, AuditOptions {
  readonly allocation: string;
  readonly all?: boolean;
  readonly json?: boolean;
}

export function addAudit(program: Command): void {
  const command = program
    .command("audit")
    .description("check and measure any allocation, also one made elsewhere");
  addInputFlags(command).requiredOption(
    "--allocation <file>",
    "columns: student, school, and perhaps rank",
  );
  addCostFlags(command);
  addFlags(command.optionsGroup("Rules:"), splitOptions(AUDIT_OPTIONS, COST_OPTIONS)[1])
    .optionsGroup("Output:")
    .option("--all", "show every school and every offender, not only the first few")
    .option("--json", "print all findings as one JSON object")
    .addHelpText("after", "\nExits with 1 if the allocation is impossible.")
    .action(runAudit);
}

async function runAudit(flags: Flags): Promise<void> {
  const [inputFlags, { allocation, all = false, json, ...options }] = splitInputFlags(flags);
  const input = await loadInput(inputFlags, checkOptions(options, AUDIT_OPTIONS));
  const findings = audit(input, await loadAllocation(allocation, input, inputFlags), options);
  printWarnings(findings.warnings);
  if (json) printJson(findings);
  else print(auditLines(findings, all));
  if (!findings.possible) process.exitCode = EXIT_FAILED;
}
