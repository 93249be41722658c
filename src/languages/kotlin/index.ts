import type { Parse } from '../front-end.js';

export function loadKotlin(): Promise<Parse> {
  return Promise.reject(new Error('Kotlin is not read yet'));
}
