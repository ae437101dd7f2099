// The dielectric rod: its wave and beam, and the lag at which it is most directive.
import {cutsView, type SolvedCuts, solveInCuts} from "../../components/antenna/cuts-view.js";
import {formatNumber, formatQuantity} from "../../components/base/format.js";
import {liveFigure} from "../../components/frame/live-figure.js";
import {choice, slider} from "../../components/inputs/inputs.js";
import type {Printed} from "../../components/thesis/printed.js";
import {HANSEN_WOODYARD_TAU} from "../../lib/analytical/hansen-woodyard.js";
import {toDecibels} from "../../lib/antenna/units.js";
import type {GuideResult} from "../../lib/harmonics/results.js";
import {bestRod, ROD_SIZES, rodDesign, type SizedRods, STEPPED_ROD, THICKEST_ROD} from "../../studies/rods.js";
import {withCharts} from "./charts.js";
import {LONGEST_ROD, rodPicture, rodWindow} from "./rod-picture.js";

const unit = "λ_{0}";

export function rodFigure({quoted}: Printed): HTMLElement {
  const draw = rodPicture();
  return liveFigure({
    id: "rod",
    inputs: {
      length: slider({label: "Length", value: STEPPED_ROD.length, min: 1, max: LONGEST_ROD, step: 0.2, unit: "λ₀"}),
      diameter: slider({
        label: "Diameter",
        value: STEPPED_ROD.diameter,
        min: 0.2,
        max: THICKEST_ROD,
        step: 0.01,
        unit: "λ₀"
      }),
      taperPercent: slider({
        label: "Thinner at the tip by",
        value: STEPPED_ROD.taperPercent,
        min: 0,
        max: 90,
        step: 5,
        unit: "%"
      }),
      profile: choice({label: "Taper", value: STEPPED_ROD.profile, options: {linear: "Linear", stepped: "In steps"}})
    },
    more: ["profile"],
    presets: {Stepped: {}, Linear: {profile: "linear"}, "No taper": {taperPercent: 0}, "Too thin": {diameter: 0.25}},
    compute: (shape, {signal, mayDraft}) =>
      solveInCuts(rodDesign(shape), rodWindow(shape.length), signal, mayDraft) as Promise<SolvedCuts<GuideResult>>,
    solvesAhead: true,
    ...cutsView,
    render(solved, {width}) {
      const {zenithDirectivityDbi: levelDb, ePlane} = solved.result;
      const source = "full-wave";
      return draw(solved, width, [
        {thetaDeg: 0, levelDb, source, text: `${formatQuantity(levelDb, "dBi")}\nthesis: ${quoted.rodGainDb} dB`},
        {
          ...{thetaDeg: -ePlane.beamwidthDeg / 2, levelDb: levelDb + toDecibels(0.5), source},
          text: `${formatQuantity(ePlane.beamwidthDeg, "°", 0)} wide\nthesis: ${quoted.rodBeamwidthDeg}°`
        }
      ]);
    }
  });
}

export const lagFigure = (sizes: SizedRods[]): HTMLElement =>
  liveFigure({
    id: "rod-lag",
    inputs: {length: slider({label: "Length", value: 8, ...ROD_SIZES, step: 1, integer: true, unit: "λ₀"})},
    compute: ({length}) => withCharts(sizes[length - ROD_SIZES.min]),
    render({chart, Plot, ...sized}, {width}) {
      const best = bestRod(sized);
      return chart({
        width,
        label: "A rod's directivity against the lag of its wave",
        x: {label: "Lag τ at the tip (rad), from thin rods to thick", domain: [0, 5]},
        y: {label: "Directivity along the rod (dBi)", domain: [8, 20]},
        marks: [Plot.ruleX([HANSEN_WOODYARD_TAU], {stroke: "var(--analytical)", strokeDasharray: "5 4"})],
        curves: [{source: "full-wave", points: sized.rods.map(({lag, directivityDbi}) => [lag, directivityDbi])}],
        pins: [
          {
            x: best.lag,
            y: best.directivityDbi,
            source: "full-wave",
            text: `${formatQuantity(best.directivityDbi, "dBi")}\n${formatNumber(best.diameter)} ${unit} thick`
          },
          ...sized.rods
            .filter(({lag}) => lag === HANSEN_WOODYARD_TAU)
            .map(({lag, directivityDbi}) => ({
              x: lag,
              y: directivityDbi,
              source: "analytical" as const,
              text: `${formatQuantity(directivityDbi, "dBi")}\nat Hansen and Woodyard's lag`
            }))
        ]
      });
    },
    summary: (sized) =>
      `A rod ${sized.size} wavelengths long is most directive at a lag of about ${formatNumber(bestRod(sized).lag, 1)} radians.`,
    data: ({size, rods}) =>
      rods.map(({lag, diameter, directivityDbi}) => ({
        "Length (λ₀)": size,
        "Lag (rad)": lag,
        "Diameter (λ₀)": diameter,
        "Directivity (dBi)": directivityDbi
      })),
    design: (sized) => rodDesign({length: sized.size, diameter: bestRod(sized).diameter})
  });
