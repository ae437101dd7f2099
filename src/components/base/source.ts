/** Where a number or a curve comes from. Each has one colour and one line style in the whole book. */
export type Source = "printed" | "analytical" | "full-wave";
