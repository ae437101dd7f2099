// The best antenna of one radius whose permittivity runs linearly from the axis to the rim.
import {hansenWoodyardBeta} from "../analytical/hansen-woodyard.js";
import {permittivityForBeta, surfaceWaveBeta} from "../analytical/slab.js";
import {type Design, SMA} from "../antenna/design.js";
import {LIMITS} from "../antenna/limits.js";
import {parseDesign} from "../antenna/parse-design.js";
import {wavelengthMm} from "../antenna/units.js";
import {clamp, linspace, maxIndex} from "../numerics/sequences.js";
import {type Bounds, climb} from "./climb.js";
import {NATURAL_PROBE, naturalHeight} from "./rule-of-thumb.js";
import {type Goal, scoreDesign} from "./score.js";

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

/** The taper ends in air, as the thesis's do. Under a cap the rim is set free too, and the better of the two is kept. */
export function bestLinearTaper(frequencyGHz: number, radiusWavelengths: number, caps: TaperCaps = {}): Design {
  const wavelength = wavelengthMm(frequencyGHz);
  const tallest = Math.min(caps.maxHeightMm ?? Infinity, 0.99 * LIMITS.heightWavelengths * wavelength);
  const natural = naturalHeight(radiusWavelengths) * wavelength;
  const slab = {frequencyGHz, heightMm: Math.min(natural, tallest)};
  const slowest = surfaceWaveBeta({...slab, permittivity: LIMITS.permittivity});
  const permittivityAt = (lags: number): number =>
    permittivityForBeta({...slab, beta: Math.min(slowest, 1 + lags * (hansenWoodyardBeta(radiusWavelengths) - 1))});
  const isLow = slab.heightMm < natural;
  const densest = caps.maxPermittivity ?? Math.max(USUAL_MAX_PERMITTIVITY, isLow ? permittivityAt(2) : 1);
  const ringCount = Math.round(Math.max(clamp(8 * radiusWavelengths, 6, 25), radiusWavelengths));
  const feedScale = Math.min(1, HIGHEST_SMA_GHZ / frequencyGHz);

  function climbFrom(inner: number, outer: number, rim: Bounds): ReturnType<typeof climb> {
    const start = parseDesign({
      frequencyGHz,
      rings: linspace(Math.min(inner, densest), Math.min(outer, densest), ringCount).map((permittivity) => ({
        permittivity,
        widthMm: (radiusWavelengths * wavelength) / ringCount,
        heightMm: slab.heightMm
      })),
      probe: {heightMm: Math.min(NATURAL_PROBE * wavelength, tallest), radiusMm: feedScale * SMA.probeRadiusMm},
      coax: {outerRadiusMm: feedScale * SMA.outerRadiusMm}
    });
    const probeMm = start.probe.heightMm;
    return climb(start, {
      freedom: {
        knots: [[1, densest], rim],
        knotOrigin: 1 - Math.min(1, (inner - 1) / 4),
        heightMm: [slab.heightMm / 2, Math.min(1.5 * natural, tallest)],
        probeHeightMm: [probeMm / 2, Math.min(0.65 * wavelength, tallest)]
      },
      score: (design) => scoreDesign(design, [frequencyGHz], TAPER_GOAL),
      maxEvaluations: 18,
      toleranceDb: 0.05
    });
  }

  const tries = [climbFrom(permittivityAt(3), 1, [1, 1])];
  if (isLow || densest < Math.min(USUAL_MAX_PERMITTIVITY, permittivityAt(3))) {
    tries.push(climbFrom(permittivityAt(1), permittivityAt(0.5), [1, densest]));
  }
  return tries[maxIndex(tries.map(({scoreDb}) => scoreDb))].design;
}
