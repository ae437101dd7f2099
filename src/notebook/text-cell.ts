import {html} from "npm:htl";
import {button} from "../components/base/dom.js";
import {inTurn} from "./turns.js";

const HINT = "Markdown, with maths as $\\beta/k_0$";

/** Markdown, shown as it will read beneath its source while that is being edited. */
export class TextCell {
  readonly kind = "text";
  readonly element: HTMLElement;
  readonly action = button("Edit", () => (this.box.hidden ? this.focus() : this.finish()), "quiet");
  private readonly box = html<HTMLTextAreaElement>`<textarea placeholder=${HINT} hidden></textarea>`;
  private readonly prose = html`<div class="cell-prose"></div>`;
  private render?: (source: string) => string;

  constructor(
    public source: string,
    onEdit: () => void
  ) {
    this.element = html`<div class="text-cell">${this.box}${this.prose}</div>`;
    this.box.value = source;
    this.box.addEventListener("input", () => {
      this.source = this.box.value;
      this.fit();
      inTurn(this.draw);
      onEdit();
    });
    this.box.addEventListener("keydown", (event) => {
      const isRunKey = event.key === "Enter" && (event.shiftKey || event.ctrlKey || event.metaKey);
      if (!isRunKey && event.key !== "Escape") return;
      event.preventDefault();
      this.finish();
    });
    this.prose.addEventListener("dblclick", () => this.focus());
    this.draw();
    import("./markdown.js").then(
      ({renderText}) => ((this.render = renderText), inTurn(this.draw)),
      () => undefined // the text stays as it was typed
    );
  }

  setNumber(number: number): void {
    this.box.setAttribute("aria-label", `Text of cell ${number}`);
  }

  focus(): void {
    this.box.hidden = false;
    this.action.textContent = "Done";
    this.fit();
    this.box.focus();
  }

  private finish(): void {
    this.box.hidden = true;
    this.action.textContent = "Edit";
    this.action.focus();
  }

  private fit(): void {
    this.element.style.minHeight = `${this.element.offsetHeight}px`; // or the page scrolls while the box is measured
    this.box.style.height = "0";
    this.box.style.height = `${this.box.scrollHeight + 2}px`;
    this.element.style.minHeight = "";
  }

  private readonly draw = (): void => {
    if (this.render) this.prose.innerHTML = this.render(this.source).trim();
    else this.prose.replaceChildren(html`<p>${this.source}</p>`);
  };
}
