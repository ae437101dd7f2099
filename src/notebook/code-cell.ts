import {html} from "npm:htl";
import {button} from "../components/base/dom.js";
import {CodeBox} from "./editor/code-box.js";
import type {EnterValue} from "./outputs/fields.js";
import {OutputArea} from "./outputs/output-area.js";
import type {CellError, CellState} from "./protocol.js";
import type {Vocabulary} from "./reference.js";

export interface CodeCellOptions {
  vocabulary: Vocabulary;
  enter: EnterValue;
  width(): number;
  onEdit(): void;
  /** The reader asks for the cell to run. */
  onRun(cell: CodeCell): void;
  /** The reader has changed the cell and left it. */
  onLeave(cell: CodeCell): void;
}

let cellCount = 0;

export class CodeCell {
  readonly kind = "code";
  readonly id = ++cellCount;
  readonly element: HTMLElement;
  readonly action: HTMLButtonElement;
  readonly output: OutputArea;
  state?: CellState;
  error?: CellError;
  members: Record<string, string[]> = {};
  /** The code that the kernel has. */
  private sent?: string;
  private readonly box: CodeBox;
  private readonly message = html`<p class="cell-error" aria-live="polite"></p>`;

  constructor(
    public source: string,
    {vocabulary, enter, width, onEdit, onRun, onLeave}: CodeCellOptions
  ) {
    const onInput = (text: string): void => {
      this.source = text;
      this.element.classList.toggle("is-changed", this.isChanged);
      onEdit();
    };
    this.box = new CodeBox({source, vocabulary, onInput});
    this.output = new OutputArea(enter, width);
    this.action = button("Run cell", () => onRun(this), "quiet");
    this.action.addEventListener("mousedown", (event) => event.preventDefault()); // the caret stays in the code
    this.element = html`<div class="code-cell">${this.box.element}${this.message}${this.output.element}</div>`;
    this.box.element.addEventListener("keydown", (event) => {
      if (event.key !== "Enter" || !(event.shiftKey || event.ctrlKey || event.metaKey)) return;
      event.preventDefault();
      onRun(this);
    });
    this.box.element.addEventListener("focusout", ({relatedTarget}) => {
      const isStillHere = this.box.element.contains(relatedTarget as Node);
      if (this.isChanged && !isStillHere && document.hasFocus()) onLeave(this);
    });
  }

  get isChanged(): boolean {
    return this.source !== this.sent;
  }

  setNumber(number: number): void {
    this.box.setLabel(`Code of cell ${number}`);
  }

  focus(): void {
    this.box.focus();
  }

  /** Notes that the kernel now has the code as it stands. */
  send(): string {
    this.element.classList.remove("is-changed");
    this.show("waiting");
    return (this.sent = this.source);
  }

  /** No state is that of a cell that has been stopped. */
  show(state: CellState | undefined, error?: CellError): void {
    // A cell that fails before it starts has nothing to show.
    if (state === "running" || (state === "failed" && this.state === "waiting")) this.output.begin();
    this.state = state;
    this.element.dataset.state = state ?? "";
    if (state === "waiting" || state === "running") return;
    this.output.settle();
    this.error = error;
    const line = Math.floor(Number(error?.line)) || undefined;
    const text = error ? `${line && !error.isInherited ? `Line ${line}: ` : ""}${error.message}` : "";
    if (this.message.textContent !== text) this.message.textContent = text;
    this.message.classList.toggle("is-inherited", error?.isInherited === true);
    this.box.markLine(error?.isInherited ? undefined : line);
  }
}
