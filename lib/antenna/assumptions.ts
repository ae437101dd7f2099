// What a gain assumes, in words.
import {shortNumber} from "./checks.js";
import {type AnyDesign, GROUND_THICKNESS_MM} from "./design.js";
import {metalOf} from "./materials.js";
import {stackOf} from "./stack.js";

/** An antenna that reaches below its own plate, and has no mast, stands on nothing. */
export function describeGround({
  groundRadiusMm,
  parts = [],
  mast
}: Pick<AnyDesign, "groundRadiusMm" | "parts" | "mast">): string {
  const among = parts.some((part) => part.given) ? " among its given parts" : "";
  if (groundRadiusMm === null) return `over an infinite ground${among}`;
  if (mast) return `on an endless cable or pole of ${shortNumber(mast.radiusMm)} mm radius${among}`;
  const isFree = parts.some(({outlineMm, given}) => !given && outlineMm.some(([, z]) => z < -GROUND_THICKNESS_MM));
  return isFree
    ? `in free space${among}, without a cable`
    : `on a plate of ${shortNumber(groundRadiusMm)} mm radius${among}`;
}

function describeMetal({conductivitySPerM}: AnyDesign): string {
  if (!conductivitySPerM) return "perfect metal";
  return metalOf({conductivitySPerM})?.name ?? `metal of ${shortNumber(conductivitySPerM / 1e6)} MS/m`;
}

/** What a realised gain counts: "on a plate of 110 mm radius, with the loss in the material and in brass, and the mismatch to 50 Ω". */
export function describeRealisedGain(design: AnyDesign): string {
  const materials = [
    ...design.rings.flatMap(stackOf),
    ...(design.parts ?? []).flatMap((part) => (part.metal ? [] : part))
  ];
  const isLossy = materials.some(({lossTangent}) => lossTangent > 0);
  const metal = describeMetal(design);
  const loss = design.conductivitySPerM
    ? `the loss in ${isLossy ? "the material and in " : ""}${metal}, and`
    : `${metal}${isLossy ? ", the material's loss and" : " and no loss but"}`;
  return `${describeGround(design)}, with ${loss} the mismatch to ${design.waveguide ? "the waveguide" : "50 Ω"}`;
}

/** What it takes to feed a guide that carries more than TE₁₁, or null for any other result. */
export function describeOtherModes({
  otherModes = []
}: {
  powerBalance: number;
  otherModes?: {name: string; powerShare: number}[];
}): string | null {
  if (otherModes.length === 0) return null;
  const shares = otherModes.map(({name, powerShare}) => `${(100 * powerShare).toFixed(1)} % of the power in ${name}`);
  return `The guide carries more than one mode, and takes back ${shares.join(" and ")}. That is counted as lost, so the feed must launch TE11 alone and absorb the rest.`;
}

/** What a result's gain assumes, as a sentence or two. */
export const describeGain = (design: AnyDesign): string =>
  design.probe?.offsetMm === undefined
    ? `The realised gain is that ${describeRealisedGain(design)}.`
    : `The gain is that ${describeGround(design)}. A probe with an offset gives no impedance, S11 or realised gain.`;
