// A field of order m has H = (h_ρ sin mφ, (u/ρ) cos mφ, h_z sin mφ). With g = m h − ∇u, its curl is
// (g_z/ρ cos mφ, rot h sin mφ, −g_ρ/ρ cos mφ), where rot h = ∂h_ρ/∂z − ∂h_z/∂ρ. The unknowns are u and g, so a field with
// no curl is one with no g, exactly. At order 0 they are u, which is the TM field, and h, which is the TE.

export type Family = "TM" | "TE";

/** Order 0 has a family, and no other has. */
export interface Harmonic {
  order: number;
  family?: Family;
}

/** How h, and the g of the curl, are made of the meridian unknown and of ∇u. */
export interface Mixture {
  h: {own: number; slope: number};
  g: {own: number; slope: number};
}

export const mixtureOf = ({order}: Harmonic): Mixture =>
  order > 0
    ? {h: {own: 1 / order, slope: 1 / order}, g: {own: 1, slope: 0}}
    : {h: {own: 1, slope: 0}, g: {own: 0, slope: -1}};

/** ∫ cos² mφ dφ */
export const turnOf = ({order}: Harmonic): number => (order > 0 ? Math.PI : 2 * Math.PI);
