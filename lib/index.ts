// The public API. Pages import the modules themselves, since Framework does not tree-shake.
export {InputError} from "./antenna/checks.js";
export type {Design, DesignInput, Ring} from "./antenna/design.js";
export {LIMITS} from "./antenna/limits.js";
export {patternMetrics, type PatternMetrics} from "./antenna/metrics.js";
export {parseDesign} from "./antenna/parse-design.js";
export type {Pattern} from "./antenna/pattern.js";

export {type AnalyticalResult, solveAnalytical} from "./analytical/solve.js";

export {type FullWaveOptions, type FullWaveResult, solveFullWave} from "./fullwave/solve.js";

export {writeDesignFile} from "./formats/design-file.js";
export type {PatternCut} from "./formats/pattern-cuts.js";
export {writePatternTable} from "./formats/pattern-table.js";
export {type FileContents, readInput} from "./formats/read.js";
export {type RingTable, ringTableDesign, writeRingTable} from "./formats/ring-table.js";
export {type StlBody, writeStlBodies} from "./formats/stl.js";
export {writeTouchstone} from "./formats/touchstone.js";
