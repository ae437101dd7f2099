// The parts of the field, in the colours that the chapter's words have too.
import {seriesColor} from "../../components/plots/series.js";
import type {Readout} from "../../components/frame/readouts.js";
import type {SourceName} from "../../lib/analytical/feed-and-wave.js";
import type {Design} from "../../lib/antenna/design.js";

export interface Named {
  color: string;
  label: string;
}

export const SOURCE_SERIES: Record<SourceName, Named> = {
  feed: {color: seriesColor(4), label: "Probe"},
  tm0: {color: seriesColor(2), label: "TM_{0}"},
  higher: {color: seriesColor(3), label: "TM_{1}"}
};

export const END_SERIES = {
  feed: {color: seriesColor(1), label: "Feed radiation"},
  terminal: {color: "var(--accent)", label: "Terminal radiation"}
} satisfies Record<string, Named>;

export const modelReadout = (value: number, label = "At the horizon"): Readout => ({
  label,
  value,
  unit: "dBi",
  source: "analytical"
});

export const permittivityReadout = ({rings}: Design): Readout => ({
  label: "ε at the probe",
  value: rings[0].permittivity
});
