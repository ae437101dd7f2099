import {count, percent} from "./fields.js";

export const CHECK_FORMS = {
  sweep: {spanPercent: percent("Span", 20, 1, 100), points: count("Frequencies", 41, 5, 401)},
  tolerance: {
    permittivityPercent: percent("Permittivity, σ", 2, 0, 10),
    sizePercent: percent("Sizes, σ", 0.5, 0, 5),
    trials: count("Copies", 60, 10, 1000),
    seed: count("Seed", 1, 1, 9999)
  }
};
