import { FileDrop } from "./file-drop.js";
import { InputStep } from "./input-step.js";
import { RowForm } from "./table/row-form.js";
import { TableView } from "./table/table-view.js";
import "./input.css";

const ELEMENTS = {
  "file-drop": FileDrop,
  "row-form": RowForm,
  "input-table": TableView,
  "input-step": InputStep,
};
for (const [name, element] of Object.entries(ELEMENTS))
  if (!customElements.get(`schoolmatch-${name}`))
    customElements.define(`schoolmatch-${name}`, element);
