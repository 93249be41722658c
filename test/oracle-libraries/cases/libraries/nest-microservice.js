export { driveMicroservice as default } from '../../microservice.js';
