import { expect, test } from 'vitest';
import { disagreements, stillLost } from './harness/labels.js';

const finding = {
  rule: 'missing-cascade',
  severity: 'error',
  file: 'a.ts',
  line: 3,
  suggestions: [{ edits: [{}] }],
};
const labelled = (...reported) => [{ name: 'address', file: 'a.ts', line: 3, reported }];
const observed = (ran) => [{ label: 'address', ran }];

test.each([
  ['a false alarm', labelled(finding), [finding], observed(true), 'the advice ran'],
  ['a miss', labelled(), [], observed(false), 'nothing is reported'],
  ['a label never observed', labelled(), [], [], 'never observed'],
  ['an observation with no label', [], [], observed(true), 'no line has this label'],
  ['a finding with no label', [], [finding], [], 'a line with no label'],
])('the oracle fails on %s', (_, labels, findings, observations, words) => {
  expect(disagreements(labels, findings, observations)).toEqual([expect.stringContaining(words)]);
});

test('the oracle accepts a finding exactly where the advice was lost', () => {
  expect(disagreements(labelled(finding), [finding], observed(false))).toEqual([]);
  expect(disagreements(labelled(), [], observed(true))).toEqual([]);
});

test('the oracle fails on a fix that cures nothing or breaks what worked', () => {
  expect(stillLost(labelled(finding), observed(true))).toEqual([]);
  expect(stillLost(labelled(finding), observed(false))).toHaveLength(1);
  expect(stillLost(labelled(), observed(false))).toHaveLength(1);
});
