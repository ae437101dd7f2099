// `time-job.ts NAME studio|workers|THREADS` prints how long one of the long jobs takes, and a hash of its result.
import {createHash} from "node:crypto";
import {JOBS, timeJob} from "./long-jobs.js";
import {timeInStudio, timeInWorkers} from "./page-jobs.js";

const [name, where] = process.argv.slice(2);
const time = {studio: timeInStudio, workers: timeInWorkers}[where] ?? (({call}) => timeJob(call, Number(where)));
const {seconds, result} = await time(JOBS[name]);
console.log(JSON.stringify({seconds, hash: createHash("sha256").update(JSON.stringify(result)).digest("hex")}));
