// Runs one driver against the compiled project in the working directory: node drive.js DRIVER RESULTS
import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { load } from './project.js';
import { confineToLoopback } from './server.js';

const [driver, results] = process.argv.slice(2);
const observations = [];

function observe(label, ran) {
  assert.equal(typeof ran, 'boolean', `${label} must be observed as true or false`);
  observations.push({ label, ran });
}

confineToLoopback();
const { default: drive } = await import(pathToFileURL(driver).href);
await drive({ load, observe });
writeFileSync(results, JSON.stringify(observations));
// The application's servers and timers are still running.
process.exit(0);
