import {fromDecibels} from "./units.js";

/** How many times farther a link reaches with `gainDb` more gain. By Friis's equation, power falls as 1/r². */
export const rangeRatio = (gainDb: number): number => Math.sqrt(fromDecibels(gainDb));
