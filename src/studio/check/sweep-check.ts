// The design across frequency, following each edit, with any measured S11 over it.
import {html} from "npm:htl";
import {sweepRows} from "../../components/antenna/sweep-view.js";
import {formatQuantity, literalLabel} from "../../components/base/format.js";
import {controls} from "../../components/frame/controls.js";
import {type LiveFigure, liveFigure} from "../../components/frame/live-figure.js";
import {Form} from "../../components/state/form.js";
import {Solver} from "../../components/workers/solver.js";
import type {Sweep} from "../../lib/analysis/sweep.js";
import {inFigures, InputError} from "../../lib/antenna/checks.js";
import type {Design} from "../../lib/antenna/design.js";
import {pointsWithin, resonanceOf, withoutDelay} from "../../lib/measurement/compare.js";
import {explain} from "../state/design-messages.js";
import {measuredS11} from "../compare/measured-s11.js";
import {type Pin, pinsIn} from "../compare/pins.js";
import {designName} from "../state/naming.js";
import type {Settings} from "../state/settings.js";
import type {Studio} from "../state/studio.js";
import {bandReadouts, gainChart, type Marks, matchChart, smithOf, type Swept} from "./sweep-charts.js";

const POINTS_DRAWN = 201;

/** A sweep younger than this is left to finish during a drag, so that the curves keep moving. */
const PATIENCE_MS = 1200;

/** A pin from another band may be too large to solve in this one. */
function unswept({label}: Pin, error: unknown): {points: []; label: string} {
  if (!(error instanceof InputError)) throw error;
  return {points: [], label: `${label}: past the solver's limits here`};
}

export function sweepCheck(
  studio: Studio,
  settings: Settings
): {element: HTMLElement; whenDone: () => Promise<unknown>} {
  const solver = new Solver(PATIENCE_MS);
  const measured = measuredS11(studio, settings);
  const known = new WeakMap<Design, {key: string; sweep: Sweep}>();
  let startedAt: number | undefined;
  let isOvertaken = false;

  // These stay in place, or a slider among them would be dropped in the middle of a drag.
  const [drawing, bands] = [html`<div></div>`, html`<div></div>`];
  const parts = [drawing, measured.delay, controls(settings.sweep, {hide: () => ["points"]}), bands, measured.numbers];

  const drawnBy =
    (draw: (swept: Swept, marks: Marks, width: number) => Node) =>
    (swept: Swept & Pick<Marks, "pins">, {width}: {width: number}): Node[] => {
      const {reflection} = studio.workspace;
      const points = withoutDelay(
        pointsWithin(reflection?.points ?? [], swept.points),
        settings.measuring.values.delayPs
      );
      measured.compare(swept.points, points);
      const file = reflection && {points, label: literalLabel(reflection.file)};
      drawing.replaceChildren(draw(swept, {requirement: studio.requirement, pins: swept.pins, file}, width));
      bands.replaceChildren(bandReadouts(swept));
      return parts;
    };

  /** A pin is swept over the frequencies of the design at hand, and only again when those change. */
  async function sweepAbout(
    design: Design,
    frequencyGHz: number,
    spanPercent: number,
    signal: AbortSignal
  ): Promise<Sweep> {
    const [key, earlier] = [`${frequencyGHz} ${spanPercent}`, known.get(design)];
    if (earlier?.key === key) return earlier.sweep;
    const sweep = await solver.run(
      "frequencySweep",
      [
        {...design, frequencyGHz},
        {spanPercent, points: POINTS_DRAWN}
      ],
      {signal}
    );
    known.set(design, {key, sweep});
    return sweep;
  }

  const figure: LiveFigure<object, Swept & Pick<Marks, "pins">> = liveFigure({
    id: "frequency-sweep",
    inputs: new Form({}),
    title: () => `${designName(studio.workspace)}, across frequency`,
    async compute(_, context) {
      const [{made: design}, {spanPercent}] = [studio, settings.sweep.values];
      startedAt = performance.now();
      try {
        const sweepOf = (subject: Design): Promise<Sweep> =>
          sweepAbout(subject, design.frequencyGHz, spanPercent, context.signal);
        const sweep = await sweepOf(design);
        const pins = [];
        for (const pin of pinsIn(studio.workspace)) {
          pins.push({...pin, ...(await sweepOf(pin.design).catch((error: unknown) => unswept(pin, error)))});
        }
        return {...sweep, design, pins};
      } catch (error) {
        throw new Error(explain(error, {design, change: {label: "Span", value: `${spanPercent} %`}}), {cause: error});
      } finally {
        startedAt = undefined;
        if (isOvertaken) setTimeout(figure.recompute);
        isOvertaken = false;
      }
    },
    steps: {Match: drawnBy(matchChart), "Smith chart": drawnBy(smithOf), Gain: drawnBy(gainChart)},
    summary({points, matchedBand}) {
      const best = resonanceOf(points);
      return `${matchedBand ? "It is" : "It is not"} matched at its own frequency. The best match in the sweep is ${formatQuantity(best.s11Db, "dB")}, at ${inFigures(best.frequencyGHz, 4)} GHz.`;
    },
    data: sweepRows
  });

  function follow(): void {
    isOvertaken = startedAt !== undefined && performance.now() - startedAt < PATIENCE_MS;
    if (!isOvertaken) figure.recompute();
  }
  studio.onChangeOf(["made", "requirement", "reflection", "pins", "pinNames"], follow);
  for (const form of [settings.sweep, settings.measuring]) form.onChange(follow);
  return {element: html`<div class="sweep-check">${figure}</div>`, whenDone: () => solver.whenDone()};
}
