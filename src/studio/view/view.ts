// The live antenna: its wave and beam, or its pattern in decibels, and its numbers.
import {html} from "npm:htl";
import {solvedView, type SolvedWave, solveWithWave} from "../../components/antenna/full-wave-view.js";
import {afterChange, steady} from "../../components/base/follow.js";
import {type LiveFigure, liveFigure} from "../../components/frame/live-figure.js";
import {Form} from "../../components/state/form.js";
import type {Mass} from "../../lib/fabrication/mass.js";
import {massAsMade} from "../../lib/fabrication/routes.js";
import type {Comparisons} from "../compare/comparisons.js";
import {explain} from "../state/design-messages.js";
import {designName} from "../state/naming.js";
import {densityStated} from "../state/requirement.js";
import type {Settings} from "../state/settings.js";
import type {Studio} from "../state/studio.js";
import {requirementChecklist} from "./checklist.js";
import {Handles} from "./handles.js";
import {sizeHandles} from "./size-handles.js";
import {numbersView} from "./numbers.js";
import {bandButtons, patternView} from "./pattern-view.js";
import type {StudioPicture} from "./picture.js";

const [WAVE, PATTERN] = ["Wave and beam", "Pattern in dB"];

type Shown = SolvedWave & {mass: Mass; isDraft: boolean};

function routeNote(studio: Studio): HTMLElement {
  const note = html`<p class="hint route-note"></p>`;
  studio.follow(["made"], () => {
    const {route} = studio.settings.making.values;
    note.hidden = route === "as-drawn" && !studio.making.hasSpacers && !studio.making.refusal;
    note.textContent = studio.making.refusal
      ? `These figures are of the design as drawn, which cannot be ${route === "as-drawn" ? "installed as required" : route}. ${explain(studio.making.refusal)}`
      : route === "as-drawn"
        ? "Foam holds the metal that would float, and is in these figures."
        : `These figures are of the ${route} piece, as chosen under Make.`;
  });
  return note;
}

export function studioView(
  studio: Studio,
  settings: Settings,
  picture: StudioPicture,
  comparisons: Comparisons
): HTMLElement {
  const numbers = numbersView();
  const host = steady(() => densityStated(settings.wanted.values));
  const pattern = patternView(studio);
  const results = html`<div class="studio-results">${numbers.element}${requirementChecklist(studio)}</div>`;
  const stage = html`<div>${bandButtons(studio)}${picture.element}${pattern.element}${results}</div>`;

  // A rival can cost several times the design's own solve, so it is solved only while it is drawn.
  let showsRival = false;

  function showing(step: string, result: Shown): HTMLElement {
    const lacksRival = step === PATTERN && !showsRival;
    showsRival = step === PATTERN;
    if (lacksRival) view.recompute();
    picture.element.hidden = step !== WAVE;
    pattern.element.hidden = step !== PATTERN;
    numbers.show(result, result.mass);
    return stage;
  }

  const view: LiveFigure<object, Shown> = liveFigure({
    id: "antenna",
    inputs: new Form({}),
    title: () => designName(studio.workspace),
    async compute(_, {signal}): Promise<Shown> {
      const request = picture.request();
      const mass = massAsMade({...studio.making, problems: []}, host.value);
      const result = await solveWithWave(studio.made, {signal, label: "This design", ...request});
      const rival = showsRival ? await comparisons.rivals.series(result.design.frequencyGHz, signal) : [];
      const series = [...result.series, ...rival, ...(await comparisons.seriesFor(result, signal))];
      return {...result, series, mass, isDraft: Boolean(request.draft)};
    },
    summary: solvedView.summary,
    data: solvedView.data,
    steps: {
      [WAVE]: (result, context) => (picture.showSolved(result, context), showing(WAVE, result)),
      [PATTERN]: (result, {width}) => (pattern.show(result, width), showing(PATTERN, result))
    }
  });
  view
    .querySelector(".live-main")
    ?.append(html`<div class="studio-notes">${routeNote(studio)}${comparisons.rivals.sentences}${numbers.note}</div>`);

  picture.bringUp = () => view.showStep(WAVE);
  // Comparisons are drawn in decibels, so a new one brings that pattern up.
  const showPattern = (): void => view.showStep(PATTERN);
  studio.onChangeOf(["overlay"], () => studio.workspace.overlay && showPattern());
  studio.onChangeOf(["pins"], () => studio.workspace.pins.length > 0 && showPattern());
  const models = steady(() => settings.comparing.values);
  afterChange(() => [models.value, comparisons.rivals.chosen.value], showPattern);
  new Handles(studio, picture, () => sizeHandles(studio, picture.pixelsPerMm));
  studio.onChangeOf(["made", "pins", "pinNames", "overlay"], view.recompute);
  afterChange(
    () => [settings.comparing.values, comparisons.rivals.overlaid, picture.wants.value, host.value],
    view.recompute
  );
  return view;
}
