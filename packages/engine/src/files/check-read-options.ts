// What can be wrong with the options for reading, before and after the files are read.

import { isText } from "../base/rule.js";
import { seen } from "../base/seen.js";
import { closestName } from "../base/text.js";
import type { InputProblem } from "../model/input-error.js";
import { fileProblem } from "../model/problems.js";
import { checkOptions } from "../solve/options/check-options.js";
import { READ_OPTIONS } from "../solve/options/read-options.js";
import { isEncoding } from "./sheets/decode.js";
import { allColumnNames, columnNamed } from "./tables/column-names.js";
import type { Reading } from "./tables/reading.js";
import type { SchoolNames } from "./tables/school-names.js";
import type { ReadOptions } from "./types.js";

export function badOptions(options: ReadOptions): InputProblem[] {
  const { columns = {}, encoding, ignore, aliases, duplicates, hidden, ranks, scores } = options;
  const known = allColumnNames();
  return [
    ...checkOptions({ encoding, ignore, aliases, duplicates, hidden, ranks, scores }, READ_OPTIONS),
    ...(encoding && isText(encoding) && !isEncoding(encoding)
      ? [fileProblem({ option: "encoding", code: "unknown-encoding", params: { name: encoding } })]
      : []),
    ...(ranks && scores
      ? [fileProblem({ option: "ranks", code: "ranks-and-scores", params: {} })]
      : []),
    ...Object.keys(columns)
      .filter((name) => ownName(name) === undefined)
      .map((name) =>
        fileProblem({ option: "columns", code: "unknown-column-name", params: { name, known } }),
      ),
  ];
}

function ownName(name: string): string | undefined {
  return columnNamed(name, "schools") ?? columnNamed(name, "students");
}

/** Options that name what the files do not have. */
export function unmetOptions(
  { options, foundColumns, foundIgnored }: Reading,
  names: SchoolNames,
): InputProblem[] {
  const { columns = {}, ignore = [], aliases = {} } = options;
  return [
    ...Object.entries(columns)
      .filter(([name]) => !foundColumns.has(ownName(name) ?? name))
      .map(([name, header]) =>
        fileProblem({
          option: "columns",
          code: "header-not-found",
          params: { name, header: seen(header) },
        }),
      ),
    ...ignore
      .filter((header) => !foundIgnored.has(header))
      .map((header) =>
        fileProblem({ option: "ignore", code: "nothing-to-ignore", params: { header } }),
      ),
    ...Object.entries(aliases).flatMap(([typed, school]) => {
      const [meant, own] = [names.own(school), names.own(typed)];
      if (own !== undefined && own !== meant)
        return fileProblem({ option: "aliases", code: "alias-is-a-school", params: { typed } });
      if (meant !== undefined) return [];
      const suggestion = closestName(school, names.byId.keys());
      return fileProblem({
        option: "aliases",
        code: "alias-of-no-school",
        params: { school, suggestion },
      });
    }),
  ];
}
