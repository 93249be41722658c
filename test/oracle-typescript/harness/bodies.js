/** A valid and an invalid body for the classes that many fixtures declare, to spread into `validates`. */
export const SIGN_UP = [{ email: 'a@example.com' }, { email: 'a' }];
export const ADDRESS = [{ zip: '12345' }, { zip: '1' }];

export const inList = (bodies) => bodies.map((body) => [body]);
export const under = (key, bodies) => bodies.map((body) => ({ [key]: body }));

/** Posts both sign-ups to each route, and records the outcome under the route's name. */
export async function observeSignUps({ validates }, observe, routes) {
  for (const route of routes) observe(route, await validates(`POST /${route}`, ...SIGN_UP));
}
