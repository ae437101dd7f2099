import {expect, test} from "vitest";
import {feedAndWaveObjection, strongestReflection} from "../../lib/analytical/feed-and-wave.js";
import {spreadOf} from "../../src/studies/model-errors.js";
import {_, page} from "../book/page.js";
import {errorsOf, thesisDesigns, unseenTapers} from "./model-cases.js";

const spreads = (designs) => {
  const errors = designs.map(errorsOf);
  return ["db", "deg"].map((key) => spreadOf(errors.map((error) => error[key])));
};

test("the model predicts the thesis's 46 designs", () => {
  const designs = thesisDesigns();
  const [directivity, beamwidth] = spreads(designs);
  expect(designs).toHaveLength(46);
  expect(directivity.median).toBeLessThan(0.1);
  expect(directivity.worst).toBeLessThan(0.5);
  expect(beamwidth.median).toBeLessThan(0.3);
  expect(beamwidth.worst).toBeLessThan(1);
});

test("it takes nearly every random taper, and predicts those that reflect little", () => {
  const [smallPercent, typicalDb, refusedPercent] = page("feed-and-wave")
    .numbers`that reflect under ${_} %, the model is typically within ${_} dB at the horizon. Above ${_} %`;
  const tapers = unseenTapers(50, 2014);
  const taken = tapers.filter((design) => !feedAndWaveObjection(design));
  expect(taken).toEqual(tapers.filter((design) => 100 * strongestReflection(design) <= refusedPercent));
  const [directivity, beamwidth] = spreads(taken.filter((design) => 100 * strongestReflection(design) < smallPercent));
  expect(taken.length).toBeGreaterThanOrEqual(45);
  expect(directivity.median).toBeLessThan(typicalDb);
  expect(directivity.worst).toBeLessThan(1.2);
  expect(beamwidth.median).toBeLessThan(0.5);
});
