import { CHART_STYLES } from "@schoolmatch/engine/private/charts";
import "./page.css";
import "./method/method.css";
import "./result/result.css";
import "./input/input.css";
import "./studies/studies.css";
import "./print.css";
import { ReceiptPanel } from "./after/receipt-panel.js";
import { UpdateStep } from "./after/update-step.js";
import { BenchPanel } from "./bench-panel.js";
import { FileDrop } from "./input/file-drop.js";
import { InputStep } from "./input/input-step.js";
import { RowForm } from "./input/table/row-form.js";
import { TableView } from "./input/table/table-view.js";
import { ComparePanel } from "./method/compare-panel.js";
import { MethodStep } from "./method/method-step.js";
import { Page } from "./page.js";
import { ProjectBar } from "./project/project-bar.js";
import { ChangesPanel } from "./result/changes-panel.js";
import { DownloadsPanel } from "./result/downloads-panel.js";
import { LettersPanel } from "./result/letters-panel.js";
import { NamesKey } from "./result/names-key.js";
import { ReasonPanel } from "./result/reason-panel.js";
import { ResultStep } from "./result/result-step.js";
import { SchoolsPanel } from "./result/schools-panel.js";
import { StudentsPanel } from "./result/students-panel.js";
import { WaitingPanel } from "./result/waiting-panel.js";
import { MethodsPanel } from "./studies/methods-panel.js";
import { SeatsPanel } from "./studies/seats-panel.js";
import { StrategyPanel } from "./studies/strategy-panel.js";
import { StudiesView } from "./studies/studies-view.js";
import { WhatIfPanel } from "./studies/what-if-panel.js";

const chartStyles = new CSSStyleSheet();
chartStyles.replaceSync(CHART_STYLES);
document.adoptedStyleSheets = [chartStyles];

const ELEMENTS = {
  "file-drop": FileDrop,
  "row-form": RowForm,
  "input-table": TableView,
  "input-step": InputStep,
  "methods-panel": MethodsPanel,
  "what-if-panel": WhatIfPanel,
  "seats-panel": SeatsPanel,
  "strategy-panel": StrategyPanel,
  "studies-view": StudiesView,
  "project-bar": ProjectBar,
  "method-step": MethodStep,
  "compare-panel": ComparePanel,
  "result-step": ResultStep,
  "students-panel": StudentsPanel,
  "names-key": NamesKey,
  "reason-panel": ReasonPanel,
  "letters-panel": LettersPanel,
  "changes-panel": ChangesPanel,
  "schools-panel": SchoolsPanel,
  "waiting-panel": WaitingPanel,
  "downloads-panel": DownloadsPanel,
  "update-step": UpdateStep,
  "receipt-panel": ReceiptPanel,
  "bench-panel": BenchPanel,
  page: Page,
};
for (const [name, element] of Object.entries(ELEMENTS))
  customElements.define(`schoolmatch-${name}`, element);
