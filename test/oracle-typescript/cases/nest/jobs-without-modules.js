export { driveJobs as default } from '../../harness/jobs.js';
