import { CHART_STYLES } from "@schoolmatch/engine/private/charts";
import { BenchPanel } from "./bench-panel.js";
import { CompareStep } from "./compare-step.js";
import { InputStep } from "./input/input-step.js";
import { MethodStep } from "./method-step.js";
import { Page } from "./page.js";
import { ResultStep } from "./result-step.js";
import { SchoolsPanel } from "./schools-panel.js";
import { StudentPanel } from "./student-panel.js";

const chartStyles = new CSSStyleSheet();
chartStyles.replaceSync(CHART_STYLES);
document.adoptedStyleSheets = [chartStyles];

const ELEMENTS = {
  "input-step": InputStep,
  "method-step": MethodStep,
  "result-step": ResultStep,
  "compare-step": CompareStep,
  "schools-panel": SchoolsPanel,
  "student-panel": StudentPanel,
  "bench-panel": BenchPanel,
  page: Page,
};
for (const [name, element] of Object.entries(ELEMENTS))
  customElements.define(`schoolmatch-${name}`, element);
