// How any page shows the feed-and-wave model's result.
import type {PatternSeries} from "../plots/polar-plot.js";
import type {Series} from "../plots/series.js";
import {feedAndWaveObjection, type FeedAndWaveResult, solveFeedAndWave} from "../../lib/analytical/feed-and-wave.js";
import type {Design} from "../../lib/antenna/design.js";

const FEED_AND_WAVE: Series = {source: "analytical", label: "Feed-and-wave model"};

export interface Predicted {
  /** Null, and no series, where the model has an objection. */
  result: FeedAndWaveResult | null;
  series: PatternSeries[];
  objection: string | null;
}

export function predict(design: Design): Predicted {
  const objection = feedAndWaveObjection(design);
  const result = objection ? null : solveFeedAndWave(design);
  return {result, objection, series: result ? [{...FEED_AND_WAVE, pattern: result.pattern}] : []};
}
