// The public API, which docs/library.md describes. Pages import the modules themselves, since Framework does not tree-shake.
export type {Complex} from "./numerics/complex.js";

export {InputError} from "./antenna/checks.js";
export type {
  AnyDesign,
  AnyDesignInput,
  CutDesign,
  Design,
  DesignInput,
  Dimension,
  GuideDesign,
  Layer,
  Mast,
  OffsetDesign,
  Part,
  PartInput,
  Point,
  Ring,
  Waveguide
} from "./antenna/design.js";
export {hasCuts} from "./antenna/feed.js";
export {LIMITS} from "./antenna/limits.js";
export {patternMetrics, type PatternMetrics} from "./antenna/metrics.js";
export {parseAnyDesign as parseDesign} from "./antenna/parse-design.js";
export type {Pattern} from "./antenna/pattern.js";
export type {TaperLawName} from "./antenna/taper-laws.js";
export {lawTaper, percentTaper, ringedDesign} from "./antenna/tapers.js";

export {type ApertureResult, arrayFactor, solveAperture} from "./analytical/aperture.js";
export {type BetaProfile, betaTaper, permittivitiesForProfile} from "./analytical/beta-profile.js";
export {
  feedAndWaveObjection,
  type FeedAndWaveOptions,
  type FeedAndWavePart,
  type FeedAndWaveResult,
  solveFeedAndWave
} from "./analytical/feed-and-wave.js";
export {bestTaper, hansenWoodyardBeta} from "./analytical/hansen-woodyard.js";
export {ringNetwork, type RingNetworkOptions} from "./analytical/ring-network.js";
export {
  cutoffFrequencyGHz,
  heightForBeta,
  permittivityForBeta,
  type Slab,
  type SlabMode,
  slabModes,
  surfaceWaveBeta
} from "./analytical/slab.js";
export {type AnalyticalResult, solveAnalytical} from "./analytical/solve.js";

export {permittivityGradient} from "./fullwave/adjoint/gradient.js";
export type {NearField} from "./fullwave/near-field.js";
export type {FullWaveOptions, FullWaveResult} from "./fullwave/solve.js";
export {solveWedge} from "./fullwave/wedge.js";
export {resonanceField, resonances} from "./harmonics/resonances.js";
export type {Cut, GuideResult, OffsetResult} from "./harmonics/results.js";
export {
  type AnyResult,
  dimensionSweep,
  solveAnyFeed as solveFullWave,
  solveAnyNearField as solveNearField,
  sweepAnyFeed as frequencySweep
} from "./analysis/any-feed.js";

export {withDimensions} from "./antenna/dimensions.js";
export type {CatalogueName} from "./catalogue/catalogue.js";
export {
  catalogue,
  type CatalogueAntenna,
  catalogueDesign,
  type CatalogueEntry,
  tuneCatalogue
} from "./synthesis/catalogue-antenna.js";

export type {Requirement} from "./requirement/lines.js";
export type {Judgement} from "./requirement/judge.js";
export {checkRequirement, designAntenna, type Designed, type DesignRequest} from "./synthesis/design-antenna.js";
export {improveDesign, type Optimized, type OptimizeOptions} from "./synthesis/optimize.js";
export {optimizeAnyFeed as optimize, type OptimizedGuide} from "./synthesis/optimize-guide.js";
export {type TunedProbe, tuneProbe} from "./synthesis/probe-tuning.js";
export {compareWithCatalogue, type Rival, type Verdict} from "./synthesis/verdict.js";
export {drillPlan} from "./fabrication/drilling.js";
export {type BoundOptions, gainBound} from "./analysis/gain-bound.js";
export {groovePlan} from "./fabrication/grooves.js";
export {estimatePermittivity, type PermittivityEstimate} from "./measurement/permittivity-estimate.js";
export type {Route} from "./fabrication/routes.js";
export {sizeAntenna, type Sized, type SizingRequest} from "./synthesis/sizing.js";
export {type Pulse, type PulseOptions, solvePulse} from "./analysis/pulse.js";
export {toleranceStudy} from "./kit/yield.js";

export {writeDesignFile} from "./formats/design/design-file.js";
export {type Kit, type KitOptions, makeKit} from "./kit/kit.js";
export {writeMsi} from "./formats/pattern/msi.js";
export type {PatternCut} from "./formats/pattern/pattern-cuts.js";
export {writePatternTable} from "./formats/pattern/pattern-table.js";
export {type FileContents, readInput} from "./formats/read.js";
export type {ReflectionPoint} from "./formats/reflection/reflection.js";
export {type RingTable, ringTableDesign, writeRingTable} from "./formats/design/ring-table.js";
export {type StlBody, writeStl, writeStlBodies} from "./formats/cad/stl.js";
export {writeTouchstone} from "./formats/reflection/touchstone.js";
