import type { Parse } from '../front-end.js';

export function loadJava(): Promise<Parse> {
  return Promise.reject(new Error('Java is not read yet'));
}
