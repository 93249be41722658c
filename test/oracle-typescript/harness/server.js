import assert from 'node:assert/strict';
import { EventEmitter, once } from 'node:events';
import { Server } from 'node:net';

const HOST = '127.0.0.1';
const servers = new EventEmitter();

/** Whatever address a fixture asks for, its server gets a free port on loopback. */
export function confineToLoopback() {
  const listen = Server.prototype.listen;
  Server.prototype.listen = function (...args) {
    this.once('listening', () => servers.emit('listening', this.address().port));
    return listen.call(this, 0, HOST, ...args.filter((arg) => typeof arg === 'function'));
  };
}

/** Calls `start`, waits for the server that it opens, and returns a client for it. */
export async function serve(start) {
  const [[port]] = await Promise.all([once(servers, 'listening'), start()]);
  return clientOf(port);
}

function clientOf(port) {
  /** `route` is such as `POST /orders?draft=1`. The answer's `body` is parsed when it is JSON. */
  async function request(route, { body, headers } = {}) {
    const [method, path] = route.split(' ');
    const response = await fetch(`http://${HOST}:${port}${path}`, {
      method,
      headers: body === undefined ? headers : { 'content-type': 'application/json', ...headers },
      body: JSON.stringify(body),
    });
    const text = await response.text();
    const isJson = text !== '' && response.headers.get('content-type')?.includes('json');
    return { status: response.status, headers: response.headers, body: isJson ? JSON.parse(text) : text };
  }

  /** Whether the answer has the `refusal` status. Any other failure is a fault in the case. */
  async function refuses(route, refusal, options) {
    const { status, body } = await request(route, options);
    assert.ok(status === refusal || status < 300, `${route} answered ${status}: ${JSON.stringify(body)}`);
    return status === refusal;
  }

  /** Whether the route tells the two bodies apart: refusing both is not validation either. */
  async function validates(route, valid, invalid, refusal = 400) {
    const refusesValid = await refuses(route, refusal, { body: valid });
    return (await refuses(route, refusal, { body: invalid })) && !refusesValid;
  }

  return { host: HOST, port, request, refuses, validates };
}
