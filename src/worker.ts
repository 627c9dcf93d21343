import { parentPort, workerData } from 'node:worker_threads';
import { BUILT_IN } from './built-in.js';
import { doJob, type Job } from './run/worker-job.js';

// Standard output carries the report alone, whatever a plugin or a config logs.
console.log = console.info = console.debug = console.error;

if (parentPort) void doJob(workerData as Job, BUILT_IN, parentPort);
