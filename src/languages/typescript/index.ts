import type { Parse } from '../front-end.js';

export function loadTypeScript(): Promise<Parse> {
  return Promise.reject(new Error('TypeScript is not read yet'));
}
