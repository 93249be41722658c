import type { AdviceSource } from '../advice/advice.js';

export const containerAdvice: AdviceSource = { advisedTypes: () => [], adviceOn: () => [] };
