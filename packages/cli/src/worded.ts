// All that brings the Dutch catalogues with it. Load it with `import()`, so that a plain command starts without them.
export { allocationReport, comparisonReport, simulationReport } from "@schoolmatch/engine/formats";
export { wordsIn } from "@schoolmatch/engine/private/language";
