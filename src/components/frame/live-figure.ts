import {html} from "npm:htl";
import {checkChoice} from "../../lib/antenna/checks.js";
import type {AnyDesign} from "../../lib/antenna/design.js";
import {doubtIn} from "../../lib/fullwave/doubt.js";
import {type ControlsOptions, describeInputs, fieldsOf, presetRow} from "./controls.js";
import {button, isNarrowScreen, uniqueId, watchVisibility, watchWidth} from "../base/dom.js";
import type {Row} from "../base/download.js";
import {figureTools} from "./figure-tools.js";
import {type Binding, Form, type Inputs} from "../state/form.js";
import {plainLabel, richLabel} from "../base/format.js";
import {asSentence, messageOf} from "../base/messages.js";
import {linkedPulse} from "./linked-pulse.js";
import {beforePrinting} from "./printing.js";
import {type Readout, readouts} from "./readouts.js";
import {Runner} from "../workers/runner.js";
import {holdBackSolvingAhead, SolvingAhead} from "./solving-ahead.js";

export interface RenderContext {
  width: number;
  /** Where the picture goes. It stays the same, so a picture can keep its state by it. */
  stage: Element;
}

export interface ComputeContext {
  signal: AbortSignal;
  /** Whether a hand may still be moving. A result that has `isDraft` is computed again, without this, once it rests. */
  mayDraft: boolean;
}

/** A hand that has been still for so long is at rest. */
export const REST_MS = 400;

/** May return the same nodes each time, which then stay in place. */
export type Render<Values, Result> = (result: Result, context: RenderContext & {values: Values}) => Node | Node[];

export interface LiveFigureOptions<Values extends object, Result> extends Pick<
  ControlsOptions<NoInfer<Values>>,
  "presets"
> {
  /** The id of the figure's block in the page. It also names the figure in links and downloads. */
  id: string;
  /** A ready form is its owner's to keep, and stays out of the page's link. */
  inputs: Inputs<Values> | Form<Values>;
  /** Throws or rejects with an InputError for values that it cannot take. */
  compute: (values: Values, context: ComputeContext) => Result | Promise<Result>;
  /** For a solve that takes longer than a frame. The sliders' stops, which should be under 150, are solved beforehand. */
  solvesAhead?: boolean;
  render?: Render<Values, Result>;
  /** Name → picture, in place of `render`, for a figure that makes its points one at a time. */
  steps?: Record<string, Render<Values, Result>>;
  /** The inputs that are one click away, with the readouts. */
  more?: NoInfer<keyof Values>[];
  /** The inputs that have no use at these values or in this step, or no control but one in the prose. */
  hide?: (values: NoInfer<Values>, step: string) => NoInfer<keyof Values>[];
  readouts?: (result: Result, values: Values) => Readout[];
  /** What the figure shows now, in a sentence for screen readers. */
  summary: (result: Result, values: Values) => string;
  /** The numbers drawn, keyed by column heading. Called only on request. */
  data: (result: Result, values: Values, step: string) => Row[];
  /** Heads a downloaded image, where that should not be the title of the figure's block. */
  title?: () => string;
  /** Adds "Open in the studio". */
  design?: (result: Result, values: Values) => AnyDesign;
}

export type LiveFigure<Values extends object, Result> = HTMLElement & {
  form: Form<Values>;
  /** For a figure that also depends on something besides its inputs. */
  recompute(): void;
  showStep(name: string): void;
  /** One of the sliders as a number in a sentence. */
  input(key: keyof Values): HTMLElement;
  /** Words in a sentence that follow the result. */
  text(describe: (result: Result, values: Values) => string): HTMLElement;
};

/** "waiting" has not started; "pending" is under way; "working" is under way and slow. */
type State = "waiting" | "pending" | "working" | "ready" | "failed";

const NEAR_VIEW_PX = 400;

/** Inputs → compute → drawing, with its summary, data, downloads and link. It computes only while it is near the screen. */
export function liveFigure<Values extends object, Result>(
  options: LiveFigureOptions<Values, Result>
): LiveFigure<Values, Result> {
  const form = options.inputs instanceof Form ? options.inputs : new Form(options.inputs, options.id);
  const hasInputs = Object.keys(form.inputs).length > 0;
  const [stage, numbers] = ["live-stage", "live-readouts"].map((name) => html`<div class=${name}></div>`);
  const status = html`<p class="live-status" role="status"></p>`;
  const summary = html`<p class="live-summary visually-hidden"></p>`;
  const doubt = html`<p class="live-doubt" role="status"></p>`;
  const view = html`<div class="live-view">${status}${doubt}${stage}</div>`;
  const steps = stepsOf(options);
  const isLinked = (hasInputs || steps.row !== null) && form !== options.inputs;
  const pulse = form === options.inputs ? undefined : linkedPulse(options.id, stage);
  const reset = hasInputs || isLinked ? (): void => (form.reset(), steps.form.reset(), pulse?.reset()) : undefined;
  const tools = figureTools({id: options.id, title: options.title, view, reset, isLinked});
  const unused = (values: Values): (keyof Values)[] => options.hide?.(values, steps.form.values.name) ?? [];
  const fields = fieldsOf(form, () => unused(form.values));
  const placed = (isMore: boolean): HTMLElement[] =>
    [...fields].flatMap(([key, field]) => ((options.more ?? []).includes(key) === isMore ? field : []));
  const more = morePanel(placed(true), options.readouts && numbers);
  if (options.more?.some((key) => key in form.changes())) more?.open(); // a link has moved one
  const root = html`<div class="live">
    <div class="live-main">
      ${steps.row}${view} ${placed(false).length > 0 ? html`<div class="controls">${placed(false)}</div>` : null}
      <div class="live-foot">${presetRow(form, options.presets)}${more?.opener}</div>
      ${more?.panel}
    </div>
    ${summary}${tools.element}
  </div>`;
  const texts = new Map<HTMLElement, (result: Result, values: Values) => string>();
  let width = 0;
  let shown: {result: Result; values: Values} | undefined;

  function setState(state: State, message = ""): void {
    for (const element of [root, ...texts.keys()]) element.dataset.state = state;
    if (status.textContent !== message) status.textContent = message;
  }

  function draw(result: Result, values: Values): void {
    const nodes = [steps.render()(result, {width: width || stage.clientWidth || 640, values, stage})].flat();
    const isInPlace =
      nodes.length === stage.childNodes.length && nodes.every((node, i) => node === stage.childNodes[i]);
    if (!isInPlace) stage.replaceChildren(...nodes);
    pulse?.restore();
  }

  function offerDownloads(result: Result, values: Values): void {
    const step = steps.form.values.name;
    tools.update({
      rows: () => options.data(result, values, step),
      inputs: () => [...(steps.row ? [plainLabel(step)] : []), ...describeInputs(form, values, unused(values))],
      design: options.design?.(result, values)
    });
  }

  const computeInDrag = (values: Values, {signal}: {signal: AbortSignal}): Result | Promise<Result> =>
    options.compute(values, {signal, mayDraft: true});
  const ahead = options.solvesAhead ? new SolvingAhead(computeInDrag, form.inputs) : undefined;
  let isOnScreen = false;
  const lookAhead = (): void => void (isOnScreen ? shown && ahead?.startFrom(shown.values) : ahead?.forget());
  if (ahead) watchVisibility(view, (isVisible) => ((isOnScreen = isVisible), lookAhead()));

  let isAtRest = true;
  let resting: ReturnType<typeof setTimeout> | undefined;
  function finishIfDraft(result: Result): void {
    const isDraft = root.classList.toggle("rough", Boolean(Object(result).isDraft));
    if (isDraft && !runner.isBehind) resting = setTimeout(() => request(true), REST_MS);
  }
  function request(hasRested: boolean): void {
    clearTimeout(resting);
    isAtRest = hasRested;
    runner.request(form.values);
  }

  const runner: Runner<Values, Result> = new Runner({
    compute: (values, {signal}) =>
      isAtRest
        ? options.compute(values, {signal, mayDraft: false})
        : (ahead?.compute ?? computeInDrag)(values, {signal}),
    onResult(result, values) {
      draw(result, values);
      shown = {result, values};
      const warning = doubtIn(result) ?? "";
      if (doubt.textContent !== warning) doubt.textContent = warning;
      if (options.readouts) numbers.replaceChildren(readouts(options.readouts(result, values)));
      summary.replaceChildren(...richLabel(options.summary(result, values)));
      for (const [element, describe] of texts) element.replaceChildren(...richLabel(describe(result, values)));
      offerDownloads(result, values);
      setState(runner.isBehind ? "pending" : "ready");
      finishIfDraft(result);
      lookAhead();
    },
    onError(error) {
      const isBesideInput = form.blame(error);
      if (runner.isBehind) return; // an unusable link has just fallen back to the defaults
      if (more?.panel.querySelector(".message:not(:empty)")) more.open();
      const lastGood = shown ? "Showing the last valid inputs." : "Nothing to draw yet.";
      setState("failed", isBesideInput ? lastGood : `${asSentence(messageOf(error))} Change an input to try again.`);
    },
    onSlow: () => setState("working", "Working…")
  });

  const nearView = new Set<Element>();
  function computeWhileNear(element: HTMLElement): HTMLElement {
    const track = (isNear: boolean): void => {
      if (isNear) nearView.add(element);
      else nearView.delete(element);
      runner.setActive(nearView.size > 0);
    };
    watchVisibility(element, track, NEAR_VIEW_PX);
    return element;
  }

  function catchUp(): void {
    holdBackSolvingAhead();
    form.acquit();
    summary.setAttribute("aria-live", "polite"); // not before, or scrolling past would read every figure aloud
    if (root.dataset.state !== "working") setState("pending");
    request(false);
  }

  const recompute = (): void => (ahead?.forget(), catchUp());
  form.onChange(catchUp);
  const redraw = (): void => shown && draw(shown.result, shown.values);
  steps.form.onChange(() => (redraw(), shown && offerDownloads(shown.result, shown.values)));
  watchWidth(stage, (latest) => ((width = latest), redraw()));
  let wasNarrow = isNarrowScreen();
  addEventListener("resize", () => {
    // A wave is solved in a window that suits the screen, which changes as a phone is turned.
    if (wasNarrow !== isNarrowScreen() && "wave" in Object(shown?.result)) recompute();
    wasNarrow = isNarrowScreen();
  });
  new ResizeObserver(() => root.style.setProperty("--view-height", `${view.offsetHeight}px`)).observe(view);
  beforePrinting(() => runner.finish());
  setState("waiting");
  request(true);

  computeWhileNear(view);
  return Object.assign(computeWhileNear(root), {
    form,
    recompute,
    showStep: (name: string): void => steps.form.set("name", name),
    input(key: keyof Values): HTMLElement {
      const control = form.inputs[key].inline?.(form.bind(key));
      if (!control) throw new Error(`${String(key)} has no control for a sentence`);
      return control;
    },
    text(describe: (result: Result, values: Values) => string): HTMLElement {
      const words = shown ? richLabel(describe(shown.result, shown.values)) : "…";
      const element = html`<span class="live-text">${words}</span>`;
      texts.set(element, describe);
      return computeWhileNear(element);
    }
  });
}

/** The step on show is a form of its own, so that it travels in the link and a preset leaves it alone. */
function stepsOf<Values extends object, Result>({id, render, steps}: LiveFigureOptions<Values, Result>) {
  const pictures = steps ?? (render && {"": render});
  if (!pictures) throw new Error(`The figure ${id} has neither render nor steps`);
  const names = Object.keys(pictures);
  const check = (raw: unknown): string => checkChoice("Step", raw, names);
  const control = (binding: Binding<string>): HTMLElement => {
    const buttons = names.map((name) => {
      const step = html`<button type="button" onclick=${() => binding.set(name)}>
        <span>${richLabel(name)}</span>
      </button>`;
      binding.watch(({value}) => step.setAttribute("aria-pressed", String(value === name)));
      return step;
    });
    return html`<div class="steps" role="group" aria-label="Steps">${buttons}</div>`;
  };
  const form = new Form({name: {label: "Step", value: names[0], check, control}}, steps && `${id}/step`);
  const row = steps ? control(form.bind("name")) : null;
  return {form, row, render: () => pictures[form.values.name]};
}

/** What is one click away. */
function morePanel(fields: HTMLElement[], numbers?: HTMLElement) {
  if (fields.length === 0 && !numbers) return undefined;
  const inputs = fields.length > 0 ? html`<div class="controls">${fields}</div>` : null;
  const panel = html`<div class="live-more" id=${uniqueId()}>${inputs}${numbers}</div>`;
  const name = inputs ? `Other inputs${numbers ? " and numbers" : ""}` : "Numbers";
  const opener = button(name, () => show(Boolean(panel.hidden)), "quiet opener");
  function show(isOpen: boolean): void {
    panel.hidden = !isOpen;
    opener.setAttribute("aria-expanded", String(isOpen));
  }
  opener.setAttribute("aria-controls", panel.id);
  show(false);
  return {opener, panel, open: () => show(true)};
}
