import {spawn, spawnSync} from "node:child_process";
import {once} from "node:events";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import {build} from "esbuild";
import {afterAll, beforeAll, expect, onTestFinished, test} from "vitest";
import {solveFeedAndWave} from "../../lib/analytical/feed-and-wave.js";
import {solveAnalytical} from "../../lib/analytical/solve.js";
import {solveFullWave} from "../../lib/fullwave/solve.js";

const DESIGN = {
  frequencyGHz: 2,
  rings: [
    {permittivity: 1.5, widthMm: 40, heightMm: 50},
    {permittivity: 1.2, widthMm: 40, heightMm: 50}
  ],
  probe: {heightMm: 35}
};

const GUIDE = {
  frequencyGHz: 10,
  dimensions: {length: {value: 15, min: 10, max: 60}},
  rings: [{permittivity: 2.1, widthMm: 8, heightMm: "length"}],
  waveguide: {radiusMm: 7.5, permittivity: 2.1}
};

const FILES = {
  "package.json": '{"type": "module", "version": "1.2.3", "description": "A test package"}',
  "dist/index.html": "the site",
  "design.json": JSON.stringify(DESIGN),
  "monopole.json": JSON.stringify({...DESIGN, rings: []}),
  "layered.json": JSON.stringify({...DESIGN, rings: [{...DESIGN.rings[0], layers: [{permittivity: 2, heightMm: 5}]}]}),
  "plate.json": JSON.stringify({...DESIGN, groundRadiusMm: 90}),
  "hat.json": JSON.stringify({
    ...DESIGN,
    parts: [
      {
        metal: true,
        outlineMm: [
          [0, 34],
          [9, 34],
          [9, 35],
          [0, 35]
        ]
      }
    ]
  }),
  "misspelt.json": JSON.stringify({...DESIGN, groundRadius: 100}),
  "rings.csv": "εr;Width (cm);Height (cm)\r\n1,5;4;5\r\n1,2;4;5\r\n",
  "pattern.csv": "theta,dB\n0,0\n90,5\n",
  "guide.json": JSON.stringify(GUIDE),
  "offset.json": JSON.stringify({...DESIGN, probe: {heightMm: 35, offsetMm: 4}}),
  "huge.csv": ""
};

const root = fs.mkdtempSync(path.join(os.tmpdir(), "dswa-command-"));
const MAIN = "build/cli/main.js";

// Laid out as an installed package, with a site of one page. A bundle also starts far sooner than tsx does.
beforeAll(async () => {
  fs.mkdirSync(`${root}/dist`);
  for (const [name, text] of Object.entries(FILES)) fs.writeFileSync(`${root}/${name}`, text);
  fs.truncateSync(`${root}/huge.csv`, 51e6);
  await build({
    entryPoints: ["tools/cli/main.ts"],
    outfile: `${root}/${MAIN}`,
    bundle: true,
    platform: "node",
    format: "esm",
    mainFields: ["module", "main"],
    banner: {js: 'const require = (await import("node:module")).createRequire(import.meta.url);'}
  });
});

afterAll(() => fs.rmSync(root, {recursive: true}));

const dswa = (line, input = "") =>
  spawnSync(process.execPath, [MAIN, ...line.split(" ").filter(Boolean)], {cwd: root, input, encoding: "utf8"});

const BRIEF = "--from 10 --to 10 --radius 6 --height 8 --ground infinite --min-wall 1";

const jsonLines = ({stdout}) => stdout.trimEnd().split("\n").map(JSON.parse);

test("solve --json prints the library's results, one line per file and the same on every run", () => {
  const run = dswa("solve design.json monopole.json --json");
  expect(run).toMatchObject({status: 0, stderr: ""});
  expect(jsonLines(run)).toMatchObject([
    {file: "design.json", analytical: solveAnalytical(DESIGN), fullWave: solveFullWave(DESIGN)},
    {file: "monopole.json", analytical: null}
  ]);
  expect(dswa("solve design.json monopole.json --json").stdout).toBe(run.stdout);
});

test("solve without --json prints a summary of both models", () => {
  expect(dswa("solve design.json").stdout).toMatch(/^design.json: 2 GHz, 2 rings.*Full-wave.*Impedance.*Analytical/s);
});

test("solve says what its gains assume, and why a model has nothing to say of layers", () => {
  expect(dswa("solve layered.json").stdout).toMatch(
    /Horizon realised gain.*over an infinite ground, with perfect metal and no loss but the mismatch.*Analytical model: none.*have layers/s
  );
});

test("solve says when the aperture model ignores the plate", () => {
  expect(dswa("solve plate.json design.json").stdout.match(/ignores the plate of 90 mm/g)).toHaveLength(1);
});

test("solve and sweep take parts, for which there is no analytical result", () => {
  const design = JSON.parse(FILES["hat.json"]);
  const run = dswa("solve hat.json --json");
  expect(jsonLines(run)).toEqual([{file: "hat.json", analytical: null, fullWave: solveFullWave(design)}]);
  expect(run.stderr).toContain("this has parts");
  const [{points}] = jsonLines(dswa("sweep hat.json --from 1.9 --to 2 --points 2 --threads 1 --json"));
  expect(points[1].s11Db).toBeCloseTo(solveFullWave(design).s11Db, 2);
});

test.each([
  "solve",
  "solve --json",
  "sweep --from 0.001 --to 0.0011 --points 2 --threads 1",
  "make --out low --threads 1"
])("`dswa %s` warns of a result whose power balance is off", (line) => {
  const {status, stdout, stderr} = dswa(`${line} monopole.json --frequency 0.001`);
  expect([status, stdout + stderr]).toEqual([0, expect.stringMatching(/Warning: .*power balance/)]);
});

test("solve and sweep take a waveguide, and optimize shapes it", () => {
  const [{analytical, fullWave}] = jsonLines(dswa("solve guide.json --json"));
  expect([analytical, fullWave.cuts.map(({phiDeg}) => phiDeg)]).toEqual([null, [0, 90, 180]]);
  const lines = dswa("sweep guide.json --from 9 --to 10 --points 2").stdout.trimEnd().split("\n");
  expect(lines[0]).toContain("waveguide's own TE11");
  expect(Number(lines.at(-1).split(" ")[1])).toBeCloseTo(fullWave.s11.re, 3);
  expect(JSON.parse(dswa("optimize guide.json --evaluations 6").stdout).dimensions.length.value).toBeGreaterThan(15);
});

test.each(["solve", "solve --json", "sweep --from 1.9 --to 2 --points 2", "sweep --from 1.9 --to 2 --points 2 --json"])(
  "`dswa %s` gives a probe off the axis a directivity, and no figure of its match",
  (line) => {
    const {status, stdout} = dswa(`${line} offset.json`);
    expect([status, stdout]).toEqual([0, expect.stringMatching(/directivity/i)]);
    expect(stdout.replace(/gives no impedance.*/, "")).not.toMatch(/impedance|s11|reali[sz]ed/i);
  }
);

test.each([
  ["make guide.json --out never", "is fed by a waveguide, but the kit"],
  ["optimize offset.json", "has its probe off the axis, but a requirement"],
  ["optimize guide.json --radius 20", "--radius does not apply"],
  ["solve offset.json --model analytical", "but the closed-form models"],
  ["solve guide.json --probe-height 5", "--probe-height does not apply"],
  ["sweep guide.json --from 7 --to 10", "below its cut-off of 8.083 GHz"]
])("`dswa %s` is refused with the reason", (line, reason) => {
  expect(dswa(line)).toMatchObject({status: 2, stdout: "", stderr: expect.stringContaining(reason)});
});

test("solve --model feed-and-wave has a result of its own", () => {
  const run = dswa("solve design.json --model feed-and-wave --json");
  expect(jsonLines(run)).toEqual([
    {file: "design.json", feedAndWave: JSON.parse(JSON.stringify(solveFeedAndWave(DESIGN)))}
  ]);
});

test("a ring table and its flags give the same result as the design file", () => {
  const run = dswa("solve rings.csv --frequency 2 --probe-height 35 --model full-wave --json");
  expect(jsonLines(run)).toEqual([{file: "rings.csv", fullWave: solveFullWave(DESIGN)}]);
});

test("a design can come from standard input, and a flag replaces its frequency", () => {
  const run = dswa("solve - --frequency 3 --model analytical --json", FILES["design.json"]);
  expect(jsonLines(run)).toEqual([{file: "-", analytical: solveAnalytical({...DESIGN, frequencyGHz: 3})}]);
});

test("one bad file does not keep the others from being solved", () => {
  const run = dswa("solve misspelt.json design.json --model analytical --json");
  expect([run.status, ...jsonLines(run).map(({file}) => file)]).toEqual([2, "design.json"]);
});

test.each([
  ["", "expected a command"],
  ["slove design.json", "Did you mean solve?"],
  ["solve missing.json", "missing.json: cannot be read: no such file"],
  ["solve dist", "dist: cannot be read: it is a folder"],
  ["solve huge.csv", "huge.csv: the file is larger than the limit of 50 MB"],
  ["solve misspelt.json", "misspelt.json: groundRadius is not a known key; did you mean groundRadiusMm?"],
  ["solve pattern.csv", "pattern.csv: the file holds a radiation pattern"],
  ["solve rings.csv --frequency 2", "rings.csv: the file is a ring table, so it also needs --probe-height MM"],
  ["solve rings.csv --frequency 2e9 --probe-height 35", "--frequency must be a number from 0.001 to 300 GHz (if that"],
  ["solve design.json --probe-height 0", "--probe-height must be a number above 0"],
  ["solve design.json --frequency 2GHz", "without a unit"],
  ["optimize design.json --vary width", "--vary must be one of dimensions, shape, permittivity, height, probe"],
  ["optimize design.json --max-side-lobe 13", "--max-side-lobe must be a number from -60 to 0 dB"],
  ["solve layered.json --model analytical", "layers"],
  ["solve hat.json --model analytical", "parts"],
  ["solve layered.json --model feed-and-wave", "layers"],
  ["design --from 2 --to 3 --material PLA", "also needs --radius MM, --height MM, --ground MM|infinite|mast"],
  [`design ${BRIEF} --material cheese`, "--material must be one of"],
  [`design ${BRIEF} --to 9 --host-permittivity 2`, "--to must be a number of at least 10 GHz"],
  ["make design.json --out kit --pitch 5", "--pitch is only for --route grooved"],
  ["make design.json --out kit --route drilled --drill 5", "--route drilled needs --material"],
  ["serve --port 70000", "--port must be a whole number from 0 to 65535"],
  ["export design.json", "design.json is a file; expected a folder"]
])("`dswa %s` exits 2 with one line that gives the cause", (line, message) => {
  const {status, stdout, stderr} = dswa(line);
  expect({status, stdout, stderr}).toEqual({status: 2, stdout: "", stderr: expect.stringMatching(/^dswa: .*\n$/)});
  expect(stderr).toContain(message);
});

test("optimize prints only a design file, which is better and keeps to its bounds", () => {
  const {status, stdout, stderr} = dswa("optimize design.json --max-permittivity 2 --evaluations 5");
  expect({status, stderr}).toEqual({
    status: 0,
    stderr: expect.stringMatching(/realised gain: [\d.]+ dBi before, and [\d.]+ dBi after/)
  });
  const design = JSON.parse(stdout);
  expect(design.probe).toMatchObject(DESIGN.probe);
  expect(Math.max(...design.rings.map((ring) => ring.permittivity))).toBeLessThanOrEqual(2);
  expect(solveFullWave(design).horizonDirectivityDbi).toBeGreaterThan(solveFullWave(DESIGN).horizonDirectivityDbi);
});

test("optimize exits with 3 at a ceiling that it cannot meet", () => {
  const run = dswa("optimize monopole.json --vary probe --max-s11 -60 --starts 1 --evaluations 2");
  expect(run).toMatchObject({status: 3, stderr: expect.stringContaining("does not meet every line")});
});

test("design prints the best design that it finds, and says when that is not enough", () => {
  const {status, stdout, stderr} = dswa(`design ${BRIEF} --material polyethylene --family walls --gain 15 --threads 1`);
  expect({status, stderr}).toEqual({
    status: 3,
    stderr: expect.stringMatching(/FAIL {2}Realised gain.*pass {2}S11.*out of reach.*grows slowly with size/s)
  });
  expect(JSON.parse(stdout).rings[0]).toMatchObject({permittivity: 2.3, lossTangent: 0.0004});
});

test("a designed file keeps its requirement and its dimensions, for sweep and optimize", () => {
  const designed = dswa(
    "design --band 2.4,2.48 --radius 20 --height 70 --ground mast --family sleeve-dipole --threads 1"
  );
  fs.writeFileSync(path.join(root, "sleeve.json"), designed.stdout);
  const frequencies = dswa("sweep sleeve.json --points 3").stdout.match(/^[\d.]+/gm);
  expect([designed.status, frequencies]).toEqual([0, ["2.4", "2.44", "2.48"]]);
  expect(dswa("sweep sleeve.json --dimension probe --points 4").stdout).toMatch(/^probe,s11Db,.*\n(.+\n){4}$/);
  const {status, stdout} = dswa("optimize sleeve.json --max-vswr 1.01 --evaluations 6 --threads 1");
  expect([status, JSON.parse(stdout).probe.heightMm]).toEqual([3, "probe"]);
});

test("make writes a kit, replaces only its own files, and stops at one that was edited", () => {
  const make = (flags = "") => dswa(`make layered.json --out made --threads 1 ${flags}`);
  expect(make()).toMatchObject({status: 0, stderr: expect.stringContaining("not one material")});
  fs.writeFileSync(`${root}/made/notes.txt`, "mine");
  const grooved = dswa("make design.json --out made --threads 1 --route grooved --pitch 40 --material PTFE");
  expect(grooved.stdout).toContain("realised gain");
  expect(fs.readdirSync(`${root}/made`).filter((name) => /stl|bodies|notes|router/.test(name))).toEqual([
    "antenna.stl",
    "notes.txt",
    "router.dxf"
  ]);
  fs.writeFileSync(`${root}/made/parts.csv`, "edited");
  expect(make()).toMatchObject({status: 2, stderr: expect.stringContaining("parts.csv is in the way")});
  expect(fs.readFileSync(`${root}/made/parts.csv`, "utf8")).toBe("edited");
});

/** As on a disk that has room for only 4 kB of each file. */
const onFullDisk = (line) =>
  spawnSync("sh", ["-c", `ulimit -f 8; "$0" ${MAIN} ${line}`, process.execPath], {cwd: root, encoding: "utf8"});

test
  .skipIf(process.platform === "win32")
  .each(["sweep monopole.json --from 1.9 --to 2.1 --threads 1", "solve design.json --json"])(
  "`dswa %s` into a file that cannot hold it exits 2, and leaves no part of it",
  (line) => {
    const stderr = "dswa: standard output cannot be written to: file too large\n";
    expect(onFullDisk(`${line} > cut.txt`)).toMatchObject({status: 2, stderr});
    expect(fs.readFileSync(`${root}/cut.txt`, "utf8")).toBe("");
  }
);

test.skipIf(process.platform === "win32")("make on a full disk keeps the old kit, and works on a second try", () => {
  const read = (name) => fs.statSync(name).isFile() && fs.readFileSync(name, "latin1");
  const kit = () =>
    fs.readdirSync(`${root}/full`, {recursive: true}).map((name) => [name, read(`${root}/full/${name}`)]);
  const line = "make design.json --out full --threads 1";
  expect(dswa(line).status).toBe(0);
  const before = kit();
  expect(onFullDisk(`${line} --probe-height 30`)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("too large")
  });
  expect(kit()).toEqual(before);
  expect(dswa(`${line} --probe-height 30`).status).toBe(0);
});

test("export copies the package's site", () => {
  expect(dswa("export upload").status).toBe(0);
  expect(fs.readFileSync(`${root}/upload/index.html`, "utf8")).toBe("the site");
});

test("serve prints the address of the package's site", async () => {
  const server = spawn(process.execPath, [MAIN, "serve", "--port", "0"], {cwd: root});
  onTestFinished(() => void server.kill());
  const [address] = await once(server.stdout, "data");
  expect(await (await fetch(String(address))).text()).toBe("the site");
});
