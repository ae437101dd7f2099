import type {AnyDesign} from "../../lib/antenna/design.js";
import {encodeLink} from "../../lib/formats/link.js";

/** The address, from any page, that opens a design in the studio. */
export const studioLink = (design: AnyDesign): string => `./studio.html#design=${encodeLink(design)}`;
