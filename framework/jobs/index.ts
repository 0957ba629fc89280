export { enqueue, type Job, type JobOptions } from './enqueue';
export { JobWorker, migrateJobQueue, type RunInBackground } from './JobWorker';
export { queuedJobs } from './queuedJobs';
