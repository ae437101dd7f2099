import {solvedView, solveOnce} from "../../components/antenna/full-wave-view.js";
import {BEARING_INPUTS, orbitView, turnBy} from "../../components/antenna/orbit-view.js";
import {liveFigure} from "../../components/frame/live-figure.js";
import {Form} from "../../components/state/form.js";
import {designName} from "../state/naming.js";
import type {Studio} from "../state/studio.js";

/** The cross-section turned about its axis, under its pattern. */
export function solidFigure(studio: Studio): HTMLElement {
  const form = new Form(BEARING_INPUTS);
  const draw = orbitView((turnDeg, tiltDeg) => turnBy(form, turnDeg, tiltDeg));
  const figure = liveFigure({
    id: "antenna-3d",
    inputs: form,
    title: () => designName(studio.workspace),
    compute: (_, {signal}) => solveOnce(studio.made, signal),
    render: ({design, pattern}, {width, values}) => draw(design, pattern, {...values, width}),
    summary: solvedView.summary,
    data: solvedView.data
  });
  studio.onChangeOf(["made"], figure.recompute);
  return figure;
}
