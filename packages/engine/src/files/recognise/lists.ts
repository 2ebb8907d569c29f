import { BAR } from "../ties.js";
import { fitChoiceColumns } from "./choice-columns.js";
import { fitGrid, hasTies } from "./grid-columns.js";
import { fitListCells } from "./list-cells.js";
import { fitKnownLong, fitLong } from "./long-columns.js";
import { columnsIn, type Evidence, type Fit } from "./plan.js";

/** How a table holds the lists: the first layout that its cells bear out, or else the first that its headers suggest. */
export function fitLists(evidence: Evidence, scores: boolean): Fit | undefined {
  const { known } = evidence;
  if (known.has("choices")) return fitListCells(evidence);
  const wide = fitChoiceColumns(evidence);
  const width = wide ? columnsIn(wide.plan).length : 0;
  const worded = [...known.keys()].some((name) => name.startsWith("choice")) ? wide : undefined;
  if (worded && worded.score > 0 && width > 1) return worded;

  const [cells, knownLong, grid] = [
    fitListCells(evidence),
    fitKnownLong(evidence),
    fitGrid(evidence),
  ];
  // A form may also have students rate each school, or say which ones they visited.
  const gridLeads =
    grid &&
    columnsIn(grid.plan).length > 1 &&
    (scores || !wide?.hinted || width < 2 || !hasTies(grid, evidence));
  // Bars in several columns of one row are ties among the choices, and not lists side by side.
  const areTies =
    cells?.plan.layout === "cell" &&
    cells.plan.separator === BAR &&
    cells.doubt?.code === "rival-columns" &&
    wide &&
    cells.plan.columns.every((column) => columnsIn(wide.plan).includes(column));
  const cellsLead =
    cells &&
    !areTies &&
    (!wide || cells.score > wide.score) &&
    (!worded || columnsIn(cells.plan).includes(columnsIn(worded.plan)[0]));
  const fits = [
    cellsLead && worded ? cells : worded,
    knownLong,
    gridLeads ? grid : undefined,
    wide?.hinted && (width > 1 || !cellsLead) ? wide : undefined,
    cellsLead ? cells : undefined,
    fitLong(evidence, scores),
    wide,
    cells,
    grid,
  ].filter((fit) => fit !== undefined);
  return fits.find(({ score }) => score > 0) ?? fits.find(({ hinted }) => hinted) ?? fits[0];
}
