import { PRINTABLE_CSS } from "@schoolmatch/engine/private/documents";

let paper: HTMLElement | undefined;

/** Prints documents in place of the page. `body` is made by the engine, which escapes all users' text. */
export function printInstead(body: string): void {
  if (!paper) {
    const styles = new CSSStyleSheet();
    styles.replaceSync(PRINTABLE_CSS);
    document.adoptedStyleSheets = [...document.adoptedStyleSheets, styles];
    paper = Object.assign(document.createElement("div"), { className: "paper" });
    document.body.append(paper);
    addEventListener("afterprint", () => {
      paper?.replaceChildren();
      document.body.classList.remove("has-paper");
    });
  }
  paper.innerHTML = body;
  document.body.classList.add("has-paper");
  print();
}
