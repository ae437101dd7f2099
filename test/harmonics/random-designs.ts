// Seeded designs whose fields vary round the axis. The seed picks the kind in turn.
import {randomLcg} from "d3";
import {rectangle} from "../../lib/antenna/design.js";
import {arc} from "../random-designs.js";

function dice(seed) {
  const random = randomLcg((seed * 0.6180339887) % 1);
  return {
    within: (min, max) => min + (max - min) * random(),
    among: (...choices) => choices[Math.floor(random() * choices.length)]
  };
}

const dome = (radius, base, height) => [
  [0, base],
  ...arc([0, base], [radius, height], [0, 90], 12).slice(0, -1),
  [0, base + height]
];

/** Each gives the parts in front of a guide of radius a, at 10 GHz. */
const GUIDE_KINDS = [
  function steppedRod({within, plastic}) {
    return [0, 1, 2].map((step) => plastic(2.5, rectangle(0, within(3, 9), 35 * step, 35 * (step + 1))));
  },
  function denseRod({within, plastic}) {
    return [plastic(within(6, 25), rectangle(0, within(2, 5), 0, within(10, 50)))];
  },
  function cone({within, plastic}) {
    return [
      plastic(within(2, 10), [
        [0, 0],
        [within(4, 9), 0],
        [0, within(30, 130)]
      ])
    ];
  },
  function hornAndLens({a, within, among, plastic}) {
    const [length, mouth, wall] = [within(20, 60), a + within(8, 25), among(0.2, 1, 2)];
    const horn = {
      metal: true,
      outlineMm: [
        [a, 0],
        [a + wall, 0],
        [mouth + wall, length],
        [mouth, length]
      ]
    };
    return among([horn], [horn, plastic(within(2, 5), dome(mouth, length, within(5, 14)))]);
  },
  function chokes({a, within, among}) {
    return [0, 5, 10].map((gap) => ({
      metal: true,
      outlineMm: rectangle(a + gap, a + gap + among(0.1, 1), 0, within(4, 10))
    }));
  },
  function puck({within, plastic}) {
    return [plastic(within(10, 60), rectangle(0, within(4, 14), 0, within(2, 7)))];
  },
  function superstrate({within, plastic}) {
    const height = within(13, 17);
    const patch = {metal: true, outlineMm: rectangle(0, within(3, 9), height - 1, height)};
    return [plastic(within(3, 10), rectangle(0, within(18, 40), height, height + within(2, 4))), patch];
  },
  function radome({a, within, plastic}) {
    const [radius, height, wall] = [a + within(8, 20), within(20, 45), within(0.5, 3)];
    return [
      plastic(within(2.5, 6), [
        [radius, 0],
        [radius + wall, 0],
        [0, height + 2 * wall],
        [0, height]
      ])
    ];
  }
];

export function randomGuide(seed) {
  const {within, among} = dice(seed);
  const permittivity = among(1, 1, 2.1, 4, 10);
  const a = (8.785 * within(1.1, 2.4)) / Math.sqrt(permittivity);
  const lossTangent = among(0, 0, 0.002, 0.02);
  const plastic = (permittivity, outlineMm) => ({permittivity, lossTangent, outlineMm});
  return {
    frequencyGHz: 10,
    rings: [],
    waveguide: {radiusMm: a, permittivity},
    parts: GUIDE_KINDS[seed % GUIDE_KINDS.length]({a, within, among, plastic}),
    groundRadiusMm: among(null, a + within(12, 30)),
    ...among({}, {}, {conductivitySPerM: 1e6})
  };
}

/** A resonator, a dense puck, a disc or a hemisphere, with its probe on the axis, and an offset to try. */
export function randomResonator(seed) {
  const {within, among} = dice(seed);
  const [permittivity, radius, height] = [
    [within(6, 12), within(8, 14), within(6, 14)],
    [within(20, 45), within(4, 9), within(2, 6)],
    [within(2, 3), within(20, 50), within(8, 16)],
    [within(4, 10), 12, 12]
  ][seed % 4];
  const outlineMm = seed % 4 === 3 ? dome(radius, 0, height) : rectangle(0, radius, 0, height);
  const radiusMm = among(0.2, 0.2, 0.5);
  const design = {
    frequencyGHz: within(3.5, 6.5),
    rings: [],
    parts: [{permittivity, lossTangent: among(0, 0.005), outlineMm}],
    probe: {heightMm: height * among(0.5, 0.8, 1.6), radiusMm},
    coax: {outerRadiusMm: 3.25 * radiusMm},
    groundRadiusMm: among(null, radius + 30)
  };
  return {design, offsetMm: radius * within(0.1, 1.1)};
}
