import { afterTwoTicks, startNest } from './nest.js';
import { library } from './project.js';

/** Drives the fixtures that share one `ReportsService` and differ in the modules they import. */
export async function driveJobs({ load, observe }) {
  const { app } = await startNest();
  const { EventEmitter2 } = library('@nestjs/event-emitter');
  const { ModulesContainer } = library('@nestjs/core');
  for (const module of app.get(ModulesContainer).values()) {
    module.providers.get(EventEmitter2)?.instance.emit('order.placed');
  }
  // Perhaps nothing is scheduled, so a job of the driver's own shows when the fixture's has had its turn.
  let ticks = 0;
  library('cron').CronJob.from({ cronTime: '* * * * * *', onTick: () => ticks++, start: true });
  await afterTwoTicks(() => ticks);
  const { done } = app.get((await load('src/reports.service')).ReportsService);
  for (const label of ['cron', 'interval', 'event']) observe(label, done.has(label));
}
