// `time-job.ts NAME THREADS` prints how long one of the long jobs takes, and a hash of its result.
import {createHash} from "node:crypto";
import {JOBS, timeWork} from "./long-jobs.js";

const [name, threads] = process.argv.slice(2);
const {result, seconds} = await timeWork(JOBS[name](), Number(threads));
console.log(JSON.stringify({seconds, hash: createHash("sha256").update(JSON.stringify(result)).digest("hex")}));
