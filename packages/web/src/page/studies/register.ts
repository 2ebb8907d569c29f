import "./studies.css";
import { MethodsPanel } from "./methods-panel.js";
import { SeatsPanel } from "./seats-panel.js";
import { StrategyPanel } from "./strategy-panel.js";
import { StudiesView } from "./studies-view.js";
import { WhatIfPanel } from "./what-if-panel.js";

customElements.define("schoolmatch-methods-panel", MethodsPanel);
customElements.define("schoolmatch-what-if-panel", WhatIfPanel);
customElements.define("schoolmatch-seats-panel", SeatsPanel);
customElements.define("schoolmatch-strategy-panel", StrategyPanel);
customElements.define("schoolmatch-studies-view", StudiesView);
