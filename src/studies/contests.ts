// The contests of the last chapter: in each, every family of antenna is tuned for one cylinder and one band.
import type {Band} from "../lib/analysis/sweep.js";
import type {BandEdges, BandFigures} from "../lib/analysis/worst-case.js";
import type {Values} from "../lib/antenna/dimensions.js";
import {wavelengthMm} from "../lib/antenna/units.js";
import type {FamilyName} from "../lib/catalogue/families.js";
import type {Requirement} from "../lib/requirement/requirement.js";

export const CENTRE_GHZ = 5.8;

/** The 5.8 GHz ISM band, and Wi-Fi's without and with its 6 GHz channels. */
export const BANDS = {
  narrow: {fromGHz: 5.725, toGHz: 5.875},
  wide: {fromGHz: 5.15, toGHz: 5.875},
  widest: {fromGHz: 5.15, toGHz: 7.125}
} satisfies Record<string, BandEdges>;
export type BandName = keyof typeof BANDS;

export const MOUNTINGS = {ground: "On an infinite ground", mast: "On a mast"};
export type Mounting = keyof typeof MOUNTINGS;

/** In wavelengths. An antenna on a mast has the height of one on the ground together with its image. */
export const RADII = [0.5, 1, 2, 4];
export const HEIGHTS: Record<Mounting, number[]> = {ground: [0.25, 0.5, 1], mast: [0.5, 1, 2]};

/** Its sizes are in wavelengths at `CENTRE_GHZ`. */
export interface Contest {
  mounting: Mounting;
  radius: number;
  height: number;
  band: BandName;
}

/** That of the chapter's first figure, whose cylinder is also tried in the wider bands. */
export const FEATURED: Contest = {mounting: "mast", radius: 2, height: 1, band: "narrow"};

/** Each comes after all whose cylinders fit inside its own. */
export const CONTESTS: Contest[] = [
  ...RADII.flatMap((radius) =>
    (["ground", "mast"] as const).flatMap((mounting) =>
      HEIGHTS[mounting].map((height): Contest => ({mounting, radius, height, band: "narrow"}))
    )
  ),
  {...FEATURED, band: "wide"},
  {...FEATURED, band: "widest"}
];

/** "mast-2x1-narrow" */
export const nameOf = ({mounting, radius, height, band}: Contest): string => `${mounting}-${radius}x${height}-${band}`;

export type Kind = "walls" | "rings" | "mixed" | "conventional";

/** The kinds that the chapter draws. */
export const DRAWN_KINDS = ["walls", "rings", "conventional"] as const;

const KIND_OF: Partial<Record<FamilyName, Kind>> = {
  walls: "walls",
  "metal-rings": "rings",
  "printed-rings": "mixed",
  "lens-bicone": "mixed"
};

/** Probes, sleeves, cones and collinears are conventional. */
export const kindOf = (family: FamilyName): Kind => KIND_OF[family] ?? "conventional";

/** One family as tuned for one contest, with its worst figures in that band. */
export interface Entrant extends Contest, BandFigures {
  family: FamilyName;
  met: boolean;
  metalGrams: number;
  dielectricGrams: number;
  /** Where it is matched and has lost less than 1 dB. Only the best of each drawn kind on the map has one. */
  bandwidth?: Pick<Band, "percent" | "isOpen">;
}

/** A row of data/worth-building.json. Each contest's rows are ranked, best first. */
export interface Found extends Entrant {
  /** The numbers from which its family builds it. */
  dimensions: Values;
}

export const entrantsIn = <Row extends Entrant>(rows: Row[], contest: Contest): Row[] =>
  rows.filter((row) => nameOf(row) === nameOf(contest));

export const bestOf = <Row extends Entrant>(rows: Row[], contest: Contest, kind: Kind): Row =>
  entrantsIn(rows, contest).find(({family}) => kindOf(family) === kind) as Row;

export const toMm = (wavelengths: number): number => Number((wavelengths * wavelengthMm(CENTRE_GHZ)).toFixed(1));

/** In PLA and aluminium, with S11 under −10 dB, and on a mast with its cable. */
export const requirementIn = ({mounting, radius, height, band}: Contest): Requirement => ({
  ...BANDS[band],
  hostPermittivity: 2.7,
  hostLossTangent: 0.01,
  minWallMm: 0.8,
  maxRadiusMm: toMm(radius),
  maxHeightMm: toMm(height),
  groundRadiusMm: null,
  mast: mounting === "mast"
});

/** In grams, when scaled to another frequency. Plastic and foam grow in every direction, but sheet metal keeps its thickness. */
export function massAt(
  {metalGrams, dielectricGrams}: Pick<Entrant, "metalGrams" | "dielectricGrams">,
  frequencyGHz = CENTRE_GHZ
): number {
  const scale = CENTRE_GHZ / frequencyGHz;
  return metalGrams * scale ** 2 + dielectricGrams * scale ** 3;
}
