import {expect, test} from "vitest";
import {each} from "../../lib/numerics/work.js";
import {pool} from "../../src/components/workers/pool.js";

test("two jobs that overlap in one worker both finish, as a job and the studio's warm-up must", async () => {
  const job = (factor) => pool.run(each((x) => factor * x, [[1], [2]]));
  expect(await Promise.all([job(2), job(3)])).toEqual([
    [2, 4],
    [3, 6]
  ]);
});
