import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { findingsIn, fixedCopy } from './support/analyse.js';

const folderOf = (fixture) => join(import.meta.dirname, '../fixtures/validation', fixture);

const sourcePathOf = (name) => `src/main/${name.endsWith('.kt') ? 'kotlin' : 'java'}/shop/${name}`;

test.each([
  ['triggers', 'OrderController.java', 'body(@Valid @RequestBody Order order)'],
  ['triggers', 'ValidatedController.java', 'withErrors(@Validated @RequestBody Order order, BindingResult'],
  ['overrides', 'DraftController.java', 'save(@Validated Order order)'],
  ['collections-boot-3.5', 'BatchController.java', 'validated(@RequestBody List<@Valid Order> batch)'],
  ['boot-2-controllers', 'BatchController.java', '@Validated\n@RestController'],
  ['boot-2-controllers', 'SearchController.java', 'form(@Validated @RequestBody Order order, BindingResult'],
  ['services', 'Billing.java', '@Validated\n@Service'],
  ['services', 'Returns.java', 'accept(@Valid Order order)'],
  ['cascade', 'Order.java', 'Map<String, @Valid Address> byLabel'],
  ['cascade', 'Order.java', 'record Gift(@Valid Address recipient)'],
  ['conflicts', 'SignupController.java', 'dead(@Validated @RequestBody User user, BindingResult'],
  ['javax-on-boot-3', 'Coupon.java', 'import jakarta.validation.constraints.Size;'],
  ['kotlin', 'Orders.kt', '@field:NotBlank val name'],
  ['kotlin', 'Orders.kt', '@field:Valid val shipping'],
  ['kotlin', 'Orders.kt', '@Validated\n@Service\nclass Billing'],
])('a safe fix in %s leaves %s with %j', async (fixture, file, code) => {
  const { folder } = await fixedCopy(folderOf(fixture), { unsafe: false });
  expect(readFileSync(join(folder, sourcePathOf(file)), 'utf8')).toContain(code);
});

test.each([
  ['Taxes.java', 'First make `Taxes` extensible'],
  ['Discounts.java', '`Discounts` calls `grant` itself'],
])('@Validated is only advised for %s, where a proxy would bring another fault', async (file, words) => {
  const findings = await findingsIn(folderOf('services'));
  const { suggestions } = findings.find((finding) => finding.file === sourcePathOf(file));
  expect(suggestions).toEqual([
    { title: expect.stringContaining(words), applicability: 'manual', edits: [] },
  ]);
});
