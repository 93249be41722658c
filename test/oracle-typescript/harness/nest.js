import { setTimeout as delay } from 'node:timers/promises';
import { library, load } from './project.js';
import { serve } from './server.js';

/** Runs a fixture's own entry file. Returns a client for its server, with the Nest application as `app`. */
export async function startNest(main = 'src/main') {
  const { NestFactory } = library('@nestjs/core');
  const originals = { create: NestFactory.create, createMicroservice: NestFactory.createMicroservice };
  let created;
  for (const [name, create] of Object.entries(originals)) {
    NestFactory[name] = (...args) => (created = create.apply(NestFactory, args));
  }
  const client = await serve(() => load(main));
  Object.assign(NestFactory, originals);
  return { ...client, app: await created };
}

/** Waits until a job that is known to fire has done so twice; any other job on its schedule has then had its turn. */
export async function afterTwoTicks(countTicks) {
  const before = countTicks();
  while (countTicks() < before + 2) await delay(20);
}
