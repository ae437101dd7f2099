import {html} from "npm:htl";
import {button} from "../components/base/dom.js";
import {download} from "../components/base/download.js";
import {reporting} from "../components/frame/notice.js";
import {Solver, solver} from "../components/workers/solver.js";
import {writeDesignFile} from "../lib/formats/design-file.js";
import type {Settings} from "./settings.js";
import type {Studio} from "./studio.js";

export function filesPanel(studio: Studio, settings: Settings, parts: {pasteBox: Node; drafts: Node}): HTMLElement {
  const sweeper = new Solver();
  const writers: Record<string, () => unknown> = {
    "Design (JSON)": () => download("design.json", writeDesignFile(studio.design), "application/json"),
    "Rings (CSV)": async () => {
      const {writeRingTable} = await import("../lib/formats/ring-table.js");
      download("rings.csv", writeRingTable(studio.design), "text/csv");
    },
    "Pattern (CSV)": async () => {
      const {pattern} = await solver.run("solveFullWave", [studio.design]);
      const {writePatternTable} = await import("../lib/formats/pattern-table.js");
      download("pattern.csv", writePatternTable(pattern), "text/csv");
    },
    "S11 (Touchstone)": async () => {
      const {points} = await sweeper.run("frequencySweep", [studio.design, settings.sweep.values]);
      const {writeTouchstone} = await import("../lib/formats/touchstone.js");
      download("antenna.s1p", writeTouchstone(points));
    },
    "Solids (STL)": async () => {
      const archive = await sweeper.run("writeStlArchive", [studio.design]);
      download("rings-stl.zip", new Uint8Array(archive), "application/zip");
    }
  };
  const buttons = Object.entries(writers).map(([label, write]) => {
    const element = button(label, async () => {
      element.textContent = "Working…";
      await reporting(write)();
      element.textContent = label;
    });
    return element;
  });
  return html`<div>
    <h2>Download</h2>
    <div class="actions">${buttons}</div>
    <p>
      Touchstone uses the sweep under Check, and the kit for the workshop is under Make. Each figure has its own SVG and
      PNG.
    </p>
    <h2>Read</h2>
    <p>
      Open, drop or paste a design file, a ring table from a spreadsheet, or a pattern from HFSS, CST, NEC2 or a plain
      table of angles. Nothing leaves your browser.
    </p>
    ${parts.pasteBox}
    <h2>Earlier work</h2>
    ${parts.drafts}
  </div>`;
}
