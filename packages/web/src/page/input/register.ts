import { InputStep } from "./input-step.js";

if (!customElements.get("schoolmatch-input-step"))
  customElements.define("schoolmatch-input-step", InputStep);
