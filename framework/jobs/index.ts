export { enqueue, type Job, type JobOptions } from './enqueue';
export { JobWorker, migrateJobQueue } from './JobWorker';
export { queuedJobs } from './queuedJobs';
