import type { PrintedLists } from "../../tasks/documents/printed-lists.js";
import { html } from "../markup.js";
import type { Printable } from "./printable.js";

/** The title stands in the table's head, which a browser repeats on every page of a long list. */
export function printableLists({ language, title, lists }: PrintedLists): Printable {
  const sheets = lists.map(
    ({ title: heading, lead, grid: [header, ...rows] }) =>
      html`<section class="list"><table>
<thead><tr><td colspan="${header.length}"><h1>${heading}</h1><p>${lead}</p></td></tr>
<tr>${header.map((cell) => html`<th scope="col">${cell}</th>`)}</tr></thead>
<tbody>
${rows.map((row) => html`<tr>${row.map((cell) => html`<td>${cell}</td>`)}</tr>\n`)}</tbody>
</table></section>
`.text,
  );
  return { language, title, sheets };
}
