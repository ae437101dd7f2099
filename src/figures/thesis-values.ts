/** What most of the thesis's antennas have in common. This file has no DOM, so loaders may import it. */
export const THESIS = {frequencyGHz: 2, radiusWavelengths: 3.27, ringCount: 22, probeHeightMm: 71} as const;
