import { AXIS_STYLES } from "./axis-labels.js";
import { colourProperties } from "./theme.js";

/** For the charts, in a report and on the web page alike. */
export const CHART_STYLES: string = `
:root { color-scheme: light dark; ${colourProperties(0)} }
@media screen and (prefers-color-scheme: dark) { :root { ${colourProperties(1)} } }
* { box-sizing: border-box; }
body { margin: 0; background: var(--page); color: var(--text); font: 16px/1.5 system-ui, sans-serif; }
figure { margin: 28px 0 0; min-width: 0; }
figure h3 { margin: 0; font-size: 1.05rem; }
figcaption { margin-bottom: 8px; break-inside: avoid; break-after: avoid; }
figcaption p { margin: 2px 0 0; max-width: 70ch; color: var(--muted); font-size: .9rem; }
.pair { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(100%, 400px), 1fr)); column-gap: 40px; }
.pair > :first-child:nth-last-child(3) { grid-column: 1 / -1; }
.figures { display: grid; grid-template-columns: repeat(auto-fit, minmax(135px, 1fr)); gap: 12px; margin: 20px 0; }
.figures div { padding: 12px 14px; border: 1px solid var(--line); border-radius: 8px; }
.figures dt, .figures dd { margin: 0; color: var(--muted); font-size: .875rem; }
.figures b { display: block; color: var(--text); font-size: 1.7rem; line-height: 1.25; }
.note { max-width: 75ch; margin: 12px 0; padding: 2px 0 2px 14px; border-left: 3px solid var(--second); overflow-wrap: anywhere; }
.legend { display: flex; flex-wrap: wrap; gap: 2px 18px; margin: 0 0 6px; padding: 0; list-style: none; font-size: .85rem; break-after: avoid; }
.key { display: inline-block; width: 14px; margin-right: 6px; border-top: 10px solid var(--tone); border-radius: 2px; }
.key.mark { width: 2px; border-top: 12px solid var(--text); }
.main { --tone: var(--main); } .second { --tone: var(--second); } .third { --tone: var(--third); } .quiet { --tone: var(--quiet); }
.bars, .data { width: 100%; border-collapse: collapse; font-size: .875rem; font-variant-numeric: tabular-nums; }
.bars :is(th, td), .data :is(th, td) { padding: 0 12px 0 0; text-align: right; font-weight: 400; }
.bars td, .data td { white-space: nowrap; }
.bars tr > th:first-child, .data tr > th:first-child { text-align: left; }
.bars tbody th { width: 1%; line-height: 1.2; white-space: nowrap; }
.bars tbody td { width: 1%; }
.bars thead th, .data thead th { padding-bottom: 4px; color: var(--muted); font-size: .8rem; line-height: 1.2; vertical-align: bottom; }
.bars td.plot { width: auto; min-width: 110px; padding: 0 18px 0 4px; }
.bars tfoot { display: table-row-group; }
.schools .bars tbody th { width: 30%; padding-block: 2px; white-space: normal; overflow-wrap: anywhere; }
.data tbody :is(th, td) { padding-block: 6px; border-top: 1px solid var(--line); white-space: nowrap; vertical-align: top; }
.bars small { display: block; color: var(--muted); font-size: .75rem; }
.bars small b { color: var(--text); }
.schools .bars tbody th:has(small) { padding-block: 5px; }
.rules { max-width: 80ch; margin: 12px 0; padding-left: 20px; overflow-wrap: anywhere; }
.rules li + li { margin-top: 6px; }
.data small { display: block; color: var(--muted); font-size: .75rem; line-height: 1; }
.data + .data { margin-top: 24px; }
.scroll { overflow-x: auto; }
.lines { display: grid; grid-template-columns: auto minmax(0, 1fr); column-gap: 10px; padding-right: 18px; }
.lines > .axis-name { grid-column: 1 / -1; text-align: left; }
.lines > .axis { grid-column: 2; }
.axis-room { visibility: hidden; font-size: 12px; }
.axis-name { margin: 0; font-size: 12px; line-height: 1.3; text-align: center; white-space: normal; }
${AXIS_STYLES}
figure svg { display: block; width: 100%; overflow: visible; }
figure rect { fill: var(--tone); }
figure text { fill: var(--muted); font-size: 12px; }
figure .grid { stroke: var(--line); }
figure line.mark { stroke: var(--text); stroke-width: 2; }
figure polyline { fill: none; stroke: var(--tone); stroke-width: 2.5; stroke-linejoin: round; vector-effect: non-scaling-stroke; }
figure polyline.second { stroke-dasharray: 6 4; stroke-width: 2; }
figure polyline.quiet { stroke-width: 1.5; }
@media screen and (max-width: 520px) {
  .bars :is(th, td) { padding-right: 6px; font-size: .78rem; }
  .bars thead th { font-size: .7rem; }
  .bars tbody th { width: 30%; padding-block: 3px; white-space: normal; }
  .data tbody th { min-width: 7.5rem; white-space: normal; }
}
figure:has(.wide) { container-type: inline-size; }
@container (width < 430px) {
  .wide, .wide :is(thead, tbody, tfoot) { display: block; }
  .wide tr { display: flex; flex-wrap: wrap; align-items: flex-end; }
  .wide tbody tr { padding-top: 4px; }
  .bars.wide tr > :is(th, td) { width: min-content; min-width: 5rem; padding: 0 0 0 5px; line-height: 1.2; }
  .schools .bars.wide tr > :is(th, td) { min-width: 3.8rem; }
  figure .bars.wide tr > :is(th, td):first-child { flex: 1 1 0; min-width: 0; padding: 0; overflow-wrap: anywhere; }
  figure .bars.wide tr > td.plot { flex: 0 0 100%; padding: 0 16px 0 4px; }
}
tr, .figures, .pair figure, .data { break-inside: avoid; }
@media print { .scroll { overflow: visible; } .data :is(th, td) { padding-right: 6px; } .data thead th, .bars thead th { font-size: .7rem; } .data tbody th { width: 20%; white-space: normal; } .pair .bars tbody th { width: 32%; padding-block: 2px; white-space: normal; } }
`;

export const REPORT_STYLES = `
body { background: var(--surface); }
main { max-width: 960px; margin: auto; padding: 32px 20px 48px; }
h1 { margin: 0; font-size: min(1.9rem, 7vw); line-height: 1.2; }
h2 { margin: 44px 0 0; padding-top: 12px; border-top: 2px solid var(--line); font-size: 1.3rem; break-after: avoid; }
.lead, footer { max-width: 75ch; color: var(--muted); overflow-wrap: anywhere; }
.verdict { max-width: 80ch; }
.warnings { margin: 20px 0; padding: 10px 16px; border: 2px solid var(--second); border-left-width: 10px; border-radius: 8px; break-inside: avoid; }
.warnings h2 { margin: 0; padding: 0; border: 0; font-size: 1.05rem; }
:is(.warnings, .notes) ul { max-width: 80ch; margin: 6px 0 0; padding-left: 20px; overflow-wrap: anywhere; }
.notes li { color: var(--muted); }
footer { margin-top: 40px; font-size: .85rem; }
@page { margin: 16mm; }
@media print { html { font-size: 13px; } body { font-size: 1rem; } main { padding: 0; } .pair { grid-template-columns: 1fr 1fr; } }
`;
