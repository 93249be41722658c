import { execFile, spawn } from 'node:child_process';
import { mkdirSync, openSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { createInterface } from 'node:readline';
import { promisify } from 'node:util';
import { CACHE } from './files.js';

export const QUICK_START = ['-XX:TieredStopAtLevel=1', '-XX:+UseSerialGC'];

const REQUEST_LIMIT_MS = 600_000;

/** A runtime's JVM. It starts with the first request, and ends when its input closes with this process. */
export class Jvm {
  #name;
  #options;
  #host;

  constructor(name, options = []) {
    this.#name = name;
    this.#options = [...QUICK_START, ...options];
  }

  javac(args) {
    return this.#request(['javac', ...args]);
  }

  /** Calls `main` in a class loader of its own for `classes`, under one that is kept for `libraries`. */
  run({ libraries, classes = [], main, args = [] }) {
    return this.#request(['run', libraries.join(delimiter), classes.join(delimiter), main, ...args]);
  }

  /** The same in a new process, for a framework that reads `java.class.path` or keeps static state. */
  async fork({ libraries, classes = [], main, args = [] }) {
    const classpath = [...classes, ...libraries].join(delimiter);
    const limits = { timeout: REQUEST_LIMIT_MS, maxBuffer: 2 ** 26 };
    await promisify(execFile)('java', [...this.#options, '-cp', classpath, main, ...args], limits);
  }

  async #request(words) {
    const { child, replies, log } = (this.#host ??= this.#start());
    const timer = setTimeout(() => child.kill('SIGKILL'), REQUEST_LIMIT_MS);
    child.stdin.write(`${words.join('\t')}\n`);
    const { value, done } = await replies.next();
    clearTimeout(timer);
    if (done) {
      this.#host = undefined;
      throw new Error(`The JVM for ${this.#name} ended or never started (is a JDK on the PATH?); see ${log}`);
    }
    if (value !== '') throw new Error(Buffer.from(value, 'base64').toString());
  }

  #start() {
    mkdirSync(CACHE, { recursive: true });
    const log = join(CACHE, `${this.#name}.log`);
    const child = spawn('java', [...this.#options, join(import.meta.dirname, 'Host.java')], {
      stdio: ['pipe', 'pipe', openSync(log, 'w')],
    });
    const lines = createInterface({ input: child.stdout });
    for (const source of [child, child.stdin]) source.on('error', () => lines.close());
    return { child, replies: lines[Symbol.asyncIterator](), log };
  }
}
