// Every order above 0 has three unknowns where order 0 has one, and gives no impedance to a tenth of a per cent. So its
// meshes are coarser, until a first solve shows a sharp resonance.
import {checkChoice} from "../antenna/checks.js";
import {
  ACCURACIES,
  type Accuracy,
  between,
  COARSE,
  type Resolution,
  resolutionFor
} from "../fullwave/mesh/resolution.js";

const DEFAULT: Resolution = {...COARSE, phaseError: 1e-2, dielectricCorner: 0.15, chordAngle: 0.2, magnification: 20};

const RESOLUTIONS: Record<Accuracy, Resolution> = {
  default: DEFAULT,
  fine: {...between(DEFAULT, resolutionFor("fine"), 2 / 3), tolerated: 6, magnification: 200}
};

/** For a picture that must follow a slider. It leaves the edges of metal unresolved, which suits a rod but not a choke. */
export const DRAFT: Resolution = {...COARSE, metalCorner: 8, absorption: 4.5, backdrop: 12, magnification: Infinity};

export const harmonicResolution = (accuracy: Accuracy = "default"): Resolution =>
  RESOLUTIONS[checkChoice("accuracy", accuracy, ACCURACIES)];
