import {html} from "npm:htl";
import {backdrop, solvedFrom, solvedView} from "../../components/antenna/full-wave-view.js";
import {liveFigure} from "../../components/frame/live-figure.js";
import {choice} from "../../components/inputs/inputs.js";
import {dataTable} from "../../components/plots/data-table.js";
import {encodeLink} from "../../lib/formats/link.js";
import {LAB_REQUIREMENT, type Lab} from "./antennas.js";

/** The 3D-printed antenna and its rival, either with the other behind it. */
export function antennaFigure(lab: Lab): HTMLElement {
  const names = {printed: "3D-printed walls", cone: "Metal cone"};
  const antennas = {printed: lab, cone: lab.rival};
  return liveFigure({
    id: "the-antenna",
    inputs: {antenna: choice({label: "Antenna", value: "printed", options: names})},
    compute({antenna}) {
      const other = antenna === "printed" ? "cone" : "printed";
      const compare = [backdrop(antennas[other].result.pattern, names[other])];
      return solvedFrom(antennas[antenna].design, antennas[antenna].result, {label: names[antenna], compare});
    },
    ...solvedView
  });
}

export const faultTable = ({faults}: Lab): HTMLElement =>
  dataTable({
    label: "The worst figures in the band, with one thing wrong at a time",
    rows: faults,
    columns: [
      {label: "Fault", value: ({name}) => name},
      {label: "Realised gain (dBi)", value: ({worstGainDbi}) => worstGainDbi, source: "full-wave"},
      {label: "S11 (dB)", value: ({worstS11Db}) => worstS11Db, digits: 1, source: "full-wave"}
    ]
  });

/** Opens the antenna with its requirement in force. */
export function studioAnchor({design}: Lab, text: string): HTMLElement {
  const settings = {
    naming: {name: "Printed 5.8 GHz"},
    wanted: {...LAB_REQUIREMENT, isInForce: true},
    making: {wallMm: LAB_REQUIREMENT.minWallMm}
  };
  const workspace = {version: 2, design, pins: [], overlay: null, settings};
  return html`<a href="./studio.html#studio=${encodeLink(workspace)}">${text}</a>`;
}
