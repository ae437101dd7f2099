// `time-command-job.ts NAME THREADS` times a long job as the command runs it, and loads no more than the command does.
import {JOBS, printTiming, timeJob} from "./long-jobs.js";

const [name, threads] = process.argv.slice(2);
printTiming(await timeJob(JOBS[name].call, Number(threads)));
