import type {Design} from "../../lib/antenna/design.js";
import {withProbeHeight} from "../../lib/antenna/edits.js";
import {ringedDesign} from "../../lib/antenna/tapers.js";
import {wavelengthMm} from "../../lib/antenna/units.js";
import {solveFullWave} from "../../lib/fullwave/solve.js";
import {maximize} from "../../lib/numerics/maximize.js";
import {linspace} from "../../lib/numerics/sequences.js";
import {checkRequirement} from "../../lib/synthesis/design-antenna.js";
import {leftAsItIs, optimize} from "../../lib/synthesis/optimize.js";
import {lensDesign, rimField} from "../../lib/tapers/lens.js";
import {naturalHeight, ruleOfThumbDesign, RULES} from "../../lib/tapers/rule-of-thumb.js";
import {quarterWaveMonopole, THESIS} from "../studies/antennas.js";
import {emit, mapValues, readPreset} from "./loader-io.js";
import {BAND, halfAsHigh, inPla, type LensStudy, PLA} from "../figures/beyond/studies.js";

const {frequencyGHz, radiusWavelengths} = THESIS;
const wavelength = wavelengthMm(frequencyGHz);
const gainOf = (design: Design): number => solveFullWave(design).horizonRealizedGainDbi;
const scoreOf = (design: Design): number => checkRequirement(design, {...leftAsItIs(design), ...BAND}).worstGainDbi;

/** With a resonant probe, as the lens has. */
function byRules(radius: number): Design {
  const design = ruleOfThumbDesign(frequencyGHz, radius);
  return inPla(withProbeHeight(design, (design.probe.heightMm * RULES.resonantProbe) / RULES.probe));
}

const growth = [1, 1.5, 2, 2.5, radiusWavelengths, 4, 5, 6, 7, 8].map((radius) => {
  const lossless = lensDesign(halfAsHigh(radius));
  return {
    radiusWavelengths: radius,
    lensDbi: gainOf(inPla(lossless)),
    losslessDbi: gainOf(lossless),
    rulesDbi: gainOf(byRules(radius))
  };
});

const lens = halfAsHigh(radiusWavelengths);
const low = {...lens, heightWavelengths: naturalHeight(radiusWavelengths)};
const [radiusMm, heightMm] = [lens.radiusWavelengths, lens.heightWavelengths].map((length) => length * wavelength);
const plain = ringedDesign({frequencyGHz, permittivities: [1.3], radiusMm, heightMm, probeHeightMm: 28});
const designs = {
  bare: quarterWaveMonopole(),
  rules: byRules(radiusWavelengths),
  lens: inPla(lensDesign(lens)),
  optimised: optimize(plain, {...BAND, host: PLA, ringCount: 24, layerCount: 8, maxEvaluations: 60}).design,
  "free-section": readPreset("free-section")
};

export default emit({
  growth,
  lowLensDbi: maximize((topIndex) => gainOf(inPla(lensDesign({...low, topIndex}))), 1, 1.2, {tolerance: 0.005}).value,
  rims: mapValues(designs, (design) => ({
    design,
    scoreDbi: scoreOf(design),
    rim: rimField(design, radiusMm + 10, linspace(0, 360, 37))
  }))
} satisfies LensStudy);
