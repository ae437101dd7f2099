// The best antenna of one radius whose permittivity runs linearly from the axis to the rim.
import {type Design, SMA} from "../antenna/design.js";
import {LIMITS} from "../antenna/limits.js";
import {parseDesign} from "../antenna/parse-design.js";
import {withRingCount} from "../antenna/tapers.js";
import {wavelengthMm} from "../antenna/units.js";
import {maxIndex} from "../numerics/sequences.js";
import {climb, type Summit} from "./climb.js";
import {linearFall, permittivityForLag, taperRingCount} from "./lagged-taper.js";
import {naturalHeight, naturalLag, naturalProbe, RULES} from "./rule-of-thumb.js";
import {type Goal, type Score, scoreDesign} from "./score.js";

export interface TaperCaps {
  /** For the rings and the probe. */
  maxHeightMm?: number;
  /** Unless given, 2.5, or what a capped height needs. Denser tall rings resonate, and work at one frequency only. */
  maxPermittivity?: number;
}

/** The thesis's rule: as much directivity as side lobes of −10 dB allow. */
const TAPER_GOAL = {objective: "directivity", maxSideLobeDb: -10} satisfies Goal;

const USUAL_MAX_PERMITTIVITY = 2.5;

/** Above this frequency the feed shrinks with the wavelength. */
const HIGHEST_SMA_GHZ = 12;

/** A cylinder, a taper to half its ε − 1, and one to air. */
const RIM_SHARES = [1, 0.5, 0];

const best = (tries: Summit[]): Summit => tries[maxIndex(tries.map(({scoreDb}) => scoreDb))];

/**
 * Climbs from the best of the antennas that the design rules give within the caps. It stands on an infinite plane:
 * a plate takes about as much from the horizon whatever the taper.
 */
export function bestLinearTaper(
  frequencyGHz: number,
  radiusWavelengths: number,
  {lossTangent, ...caps}: TaperCaps & {lossTangent?: number} = {}
): Design {
  const wavelength = wavelengthMm(frequencyGHz);
  const tallest = Math.min(caps.maxHeightMm ?? Infinity, 0.99 * LIMITS.heightWavelengths * wavelength);
  const natural = naturalHeight(radiusWavelengths) * wavelength;
  const heightMm = Math.min(natural, tallest);
  const shape = {frequencyGHz, radiusWavelengths, heightWavelengths: heightMm / wavelength};
  const isLow = heightMm < natural;
  const needed = isLow ? permittivityForLag({...shape, lag: 2 * Math.PI, rimShare: 1}) : 1;
  const densest = caps.maxPermittivity ?? Math.max(USUAL_MAX_PERMITTIVITY, needed);
  const isCapped = isLow || densest < USUAL_MAX_PERMITTIVITY;
  const ringCount = taperRingCount(radiusWavelengths);
  const feedScale = Math.min(1, HIGHEST_SMA_GHZ / frequencyGHz);
  const score = (design: Design): Score => scoreDesign(design, [frequencyGHz], TAPER_GOAL);

  function startFrom(lag: number, rimShare: number): Summit {
    // A cylinder stays one unless a cap holds it back: left free, it would grow a dense rim to live on its echo.
    const count = rimShare === 1 && !isCapped ? 1 : ringCount;
    const inner = permittivityForLag({...shape, lag, rimShare}, densest);
    const widthMm = (radiusWavelengths * wavelength) / count;
    const design = parseDesign({
      frequencyGHz,
      rings: linearFall(inner, rimShare, count).map((permittivity) => ({permittivity, widthMm, heightMm, lossTangent})),
      probe: {heightMm: Math.min(naturalProbe(inner) * wavelength, tallest), radiusMm: feedScale * SMA.probeRadiusMm},
      coax: {outerRadiusMm: feedScale * SMA.outerRadiusMm}
    });
    return {design, scoreDb: score(design).scoreDb};
  }

  const climbFrom = ({design}: Summit): Summit =>
    climb(design, {
      freedom: {
        knots: design.rings.slice(0, 2).map(() => [1, densest]),
        knotOrigin: 1 - Math.min(1, Math.max(1e-3, design.rings[0].permittivity - 1) / 4),
        heightMm: [heightMm / 2, Math.min(1.5 * natural, tallest)],
        probeHeightMm: [design.probe.heightMm / 2, Math.min(0.65 * wavelength, tallest)]
      },
      score,
      maxEvaluations: 18,
      toleranceDb: 0.03
    });

  // The rules are for tall antennas of some size. Outside them, a small lag is climbed from as well.
  const lags = isLow || radiusWavelengths < RULES.smallestRadius ? [naturalLag, () => RULES.lowLag] : [naturalLag];
  const shares = isCapped || radiusWavelengths > RULES.widestCylinder ? RIM_SHARES : [1];
  const starts = lags.map((lagFor) => best(shares.map((share) => startFrom(lagFor(share), share))));
  const {design} = best(starts.map(climbFrom));
  return design.rings.length === ringCount ? design : withRingCount(design, ringCount);
}
