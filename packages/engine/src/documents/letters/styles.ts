/** Everything stands inside `.documents`, and on named pages, so that a web page can hold these beside its own. */
export const DOCUMENT_STYLES = `
@page documents { size: A4; margin: 16mm 20mm; }
.documents { color: #000; font: 10.5pt/1.35 system-ui, sans-serif; overflow-wrap: anywhere; }
.documents > * { page: documents; break-before: page; }
.documents > :first-child { break-before: auto; }
.documents :is(h1, h2, p, table, dl, dd, header, footer) { margin: 0; padding: 0; border: 0; max-width: none; color: inherit; font: inherit; }
.documents p { margin-top: 6pt; }
.documents h1 { font-size: 16pt; font-weight: 700; line-height: 1.2; }
.documents h2 { margin-top: 12pt; font-weight: 700; break-after: avoid; }
.documents h2 + p { margin-top: 1pt; }
.documents table { width: 100%; margin-top: 3pt; border-collapse: collapse; font-size: 9.5pt; line-height: 1.25; }
.documents :is(th, td) { padding: 2.5pt 8pt 2.5pt 0; border-bottom: .5pt solid #999; text-align: left; vertical-align: top; }
.documents th { border-color: #000; font-weight: 700; white-space: nowrap; }
.documents tr > :last-child { padding-right: 0; }
.documents tr, .documents footer { break-inside: avoid; }
.documents header { display: flex; justify-content: space-between; gap: 24pt; margin-bottom: 18pt; }
.documents header p { margin: 0; }
.documents header p:first-child::first-line { font-weight: 700; }
.documents header p + p { flex: none; max-width: 40%; text-align: right; }
.documents .addressee { margin: 0 0 14pt; }
.documents .outcome { margin: 8pt 1pt 0 0; padding: 8pt 12pt; border: 1pt solid #000; break-inside: avoid; }
.documents .outcome h1 { font-size: 14pt; }
.documents .outcome h1 span { display: block; font-size: 10.5pt; font-weight: 400; line-height: 1.5; }
.documents .outcome p { margin-top: 3pt; }
.documents .refusals td:is(:nth-child(1), :nth-child(4)) { width: 1%; white-space: nowrap; }
.documents .refusals td:nth-child(2) { width: 32%; }
.documents footer { margin-top: 12pt; }
.documents .long { font-size: 9.5pt; line-height: 1.28; }
.documents .long table { font-size: 8.5pt; line-height: 1.2; }
.documents .long :is(th, td) { padding-block: 1.5pt; }
.documents .long :is(h2, footer) { margin-top: 8pt; }
.documents .long :is(header, .addressee) { margin-bottom: 9pt; }
.documents .longest { font-size: 9pt; line-height: 1.2; }
.documents .longest table { font-size: 8pt; line-height: 1.12; }
.documents .longest :is(th, td) { padding-block: 1pt; }
.documents .longest .refusals td:nth-child(2) { width: auto; }
.documents .list table { margin-top: 8pt; }
.documents .list tbody td:not(:nth-child(2)) { overflow-wrap: normal; }
.documents .list td:nth-child(2) { width: 50%; }
.documents .list td:first-child { width: 1%; white-space: nowrap; }
.documents .list thead td { border: 0; padding: 0 0 8pt; white-space: normal; }
@media screen {
  .documents > * { box-sizing: border-box; max-width: 210mm; margin: 16px auto; padding: min(16mm, 5vw) min(20mm, 5vw); background: #fff; box-shadow: 0 0 4px #888; content-visibility: auto; contain-intrinsic-size: auto 210mm auto 200mm; }
}
@media screen and (max-width: 500px) {
  .documents table.refusals :is(th, td):nth-child(n) { width: auto; white-space: normal; overflow-wrap: normal; }
}
`;
