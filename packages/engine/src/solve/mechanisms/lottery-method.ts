// From a problem with names to a mechanism's numbers and back, with the refusals that need the names.

import { refuse } from "../../model/input-error.js";
import type { Problem } from "../../model/problem.js";
import { ruleProblem } from "../../model/problems.js";
import type { LotteryMethod, Run } from "../contract/method.js";
import type { LotteryName } from "../contract/names.js";
import { givesSeats, type Settings } from "../contract/options.js";
import { RULE_OPTION_NAMES } from "../contract/rule-options.js";
import { togetherOf } from "../contract/together.js";
import { completeLists, requireKnownLengths } from "../objective/complete-lists.js";
import { extraSeatsAt } from "./extra-seats.js";
import { LOTTERIES } from "./lotteries.js";
import { suppliedNumbers, turnsIn } from "./lottery.js";
import type { Entrants } from "./mechanism.js";
import { outcomeOf } from "./outcome.js";
import { withSharedClaims } from "./twins/shared-claims.js";
import { type Draw, type Draws, drawsUnderRules } from "./under-rules.js";

export function lotteryMethod(name: LotteryName): LotteryMethod {
  const { mechanism: _, ...method } = LOTTERIES[name];
  return {
    ...method,
    options: [...method.options, ...RULE_OPTION_NAMES],
    run(run) {
      // WASM pays only over many draws.
      const settings: Settings = run.settings.inSeries
        ? run.settings
        : { ...run.settings, backend: "ts" };
      const draw = drawsOf(name, entrantsOf(name, run), settings)(settings.seed);
      requireOneTurn(run.problem, draw);
      if (givesSeats(run.settings)) requireLengthsAtStake(run, draw);
      return outcomeOf(run.problem, draw);
    },
  };
}

export function drawsOf(name: LotteryName, entrants: Entrants, settings: Settings): Draws {
  const { mechanism, honours } = LOTTERIES[name];
  return drawsUnderRules(mechanism, honours.includes("priorities"), entrants, settings);
}

export function entrantsOf(
  name: LotteryName,
  run: Pick<Run, "problem" | "settings" | "warn" | "remember">,
): Entrants {
  const { problem, settings } = run;
  return {
    ...withSharedClaims(problem, togetherOf(problem, settings)?.sets ?? []),
    numbers: LOTTERIES[name].honours.includes("lottery") ? suppliedNumbers(problem) : undefined,
    hasCompleteList: () =>
      run.remember(`complete ${JSON.stringify(settings.completeList)}`, () =>
        Uint8Array.from(completeLists(run), Number),
      ),
  };
}

/** Where another student's number lies between those of twins, only the office knows which of theirs counts. */
function requireOneTurn({ students }: Problem, { told, lottery }: Draw): void {
  if (!told.together || !told.numbers || !lottery) return;
  const turnOf = turnsIn(lottery.order);
  const apart = told.together.sets.find((set) => {
    const turns = set.map((twin) => turnOf[twin]);
    return Math.max(...turns) - Math.min(...turns) >= set.length;
  });
  if (!apart) return;
  const { origin, twins: label = "" } = students[apart[0]];
  const numbers = [...new Set(apart.map((twin) => students[twin].lottery as number))];
  const where = origin && { file: origin.file, row: origin.row };
  refuse(ruleProblem({ ...where, code: "twins-with-two-numbers", params: { label, numbers } }));
}

/** Under Amsterdam's guarantee, a seat may hang on how long a complete list is. */
function requireLengthsAtStake(run: Run, { guarantee }: Draw): void {
  if (!guarantee) return;
  const { market, students, schoolNumber } = run.problem;
  const hasExtraSeat = (id: string): boolean =>
    extraSeatsAt(market.capacity[schoolNumber.get(id) as number], run.settings.extraSeats) > 0;
  const waiting = Array.from(guarantee.unplacedByLottery, (student) => students[student]);
  requireKnownLengths(
    run,
    waiting.filter(({ choices }) => choices.some(hasExtraSeat)),
  );
}
