import type { AdviceSource } from '../advice/advice.js';

export const aspectAdvice: AdviceSource = { advisedTypes: () => [], adviceOn: () => [] };
