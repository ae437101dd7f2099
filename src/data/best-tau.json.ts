import {bestTaper} from "../../lib/analytical/hansen-woodyard.js";

const RADII_WAVELENGTHS = [1, 1.2, 1.4, 1.7, 2, 2.4, 2.8, 3.27, 4, 5, 6, 8, 10, 12.5, 16, 20, 25, 32, 40, 50];

const rows = RADII_WAVELENGTHS.map((radiusWavelengths) => ({
  radiusWavelengths,
  linear: bestTaper({radiusWavelengths}),
  uniform: bestTaper({radiusWavelengths, shape: "uniform"})
}));

process.stdout.write(JSON.stringify(rows));
