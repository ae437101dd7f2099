export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** Median milliseconds of each piece of work, warm. They take turns, so that a busy machine slows them alike. */
export function timeTogether(works, rounds) {
  const times = works.map(() => []);
  for (let round = -rounds; round < rounds; round++) {
    works.forEach((work, i) => {
      const start = performance.now();
      work(round + rounds);
      if (round >= 0) times[i].push(performance.now() - start);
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
