import {expect, test} from "vitest";
import {patternMetrics} from "../../lib/antenna/metrics.js";
import {samplePattern} from "../../lib/antenna/pattern.js";
import {complex} from "../../lib/numerics/complex.js";
import {expectWithin, references} from "../support.js";

test("a short monopole's sin θ has directivity 3, a 45° beam from the horizon and no side lobe", () => {
  const pattern = samplePattern({at: (theta) => complex(Math.sin(theta)), span: Math.PI / 2, bandwidth: 1});
  const metrics = patternMetrics(pattern);
  expectWithin(metrics.peakDirectivityDbi, 10 * Math.log10(3), 1e-9);
  expectWithin(metrics.beamwidthDeg, 45, 1e-9);
  expect(metrics).toMatchObject({peakAngleDeg: 90, sideLobeDb: null});
  expect(pattern.directivityDbi[0]).toBe(-100);
  expect(pattern.thetaDeg.filter(Number.isInteger)).toHaveLength(91);
});

test.each(references)("the metrics of $name follow from its pattern at whole degrees", ({fullWave}) => {
  const metrics = patternMetrics(fullWave.pattern);
  expectWithin(metrics.peakDirectivityDbi, fullWave.peakDirectivityDbi, 0.01);
  expectWithin(metrics.peakAngleDeg, fullWave.peakAngleDeg, 0.1);
  expectWithin(metrics.beamwidthDeg, fullWave.beamwidthDeg, 0.1);
  if (fullWave.sideLobeDb === null) expect(metrics.sideLobeDb).toBeNull();
  else expectWithin(metrics.sideLobeDb, fullWave.sideLobeDb, 0.1);
});

test("a flat top is one lobe", () => {
  const metrics = patternMetrics({thetaDeg: [0, 15, 30, 45, 60, 75, 90], directivityDbi: [-30, -5, -5, -20, 3, 3, 3]});
  expect(metrics).toMatchObject({peakAngleDeg: 90, sideLobeDb: -8});
});
