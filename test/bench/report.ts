export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** Median milliseconds of each piece of work, warm. They take turns, so that a busy machine slows them alike. */
export function timeTogether(works, rounds) {
  const times = works.map(() => []);
  for (let round = -rounds; round < rounds; round++) {
    works.forEach((work, i) => {
      const time = once(() => work(round + rounds));
      if (round >= 0) times[i].push(time);
    });
  }
  return times.map(median);
}

/** One line of the table. `target` is such as "≤ 16". */
export function report(what, value, unit, target = "") {
  const limit = parseFloat(target.slice(1));
  const verdict = target && ((target[0] === "≤" ? value <= limit : value >= limit) ? "met" : "MISSED");
  console.log(
    `${what.padEnd(62)}${String(+value.toPrecision(3)).padStart(8)} ${unit.padEnd(4)}${target.padEnd(9)}${verdict}`
  );
}

/** Milliseconds for work on this thread. Waiting for a core adds to the clock, and compiling beside it to the CPU time. */
export function once(work) {
  const [start, cpuStart] = [performance.now(), process.cpuUsage()];
  work();
  const {user, system} = process.cpuUsage(cpuStart);
  return Math.min(performance.now() - start, (user + system) / 1000);
}

/** The median of as many runs as fit in `budgetMs`, or else the one run. */
export function timeOf(work, budgetMs = 250) {
  const times = [];
  for (let spent = 0; spent < budgetMs && times.length < 1000; spent += times.at(-1)) times.push(once(work));
  return median(times.slice(times.length >> 1));
}

/** Two figures, without an exponent. */
export const inTwoFigures = (value) => (+value.toPrecision(2)).toLocaleString("en-GB", {maximumFractionDigits: 9});

/** As Markdown, with figures after the first column. */
export function printTable(header, rows) {
  const lines = [header, header.map((_, i) => (i > 0 ? "--:" : "---")), ...rows];
  const cell = (value) => (typeof value === "number" ? inTwoFigures(value) : (value ?? ""));
  console.log(lines.map((line) => `| ${header.map((_, i) => cell(line[i])).join(" | ")} |`).join("\n"), "\n");
}
