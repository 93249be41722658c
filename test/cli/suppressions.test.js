import { expect, test } from 'vitest';
import { project, service } from './project.js';

const IGNORE = 'proxylint-ignore self-invocation: on purpose';
const SUPPRESS = '@SuppressWarnings("proxylint:self-invocation")';

const rulesIn = async (files, options) =>
  (await project(files).analyze(options)).findings.map(({ rule }) => rule);
const inService = (members) => ({ 'Orders.java': service(members) });

test.each([
  `void a() {\n audit(); // ${IGNORE}\n }`,
  `void a() {\n // ${IGNORE}\n // and more words\n\n audit();\n }`,
  `void a() {\n /* ${IGNORE} */ audit();\n }`,
  `void a() {\n /*\n  * ${IGNORE}\n  */\n audit();\n }`,
  `void a() {\r\n // proxylint-ignore self-invocation\r\n audit();\r\n }`,
  `void a() {\n // proxylint-ignore self-invocation -- on purpose\n audit();\n }`,
  `void a() {\n // proxylint-ignore self-invocation it waits, on purpose\n audit();\n }`,
  `void a() {\n // ${IGNORE}\n java.util.List.of(1)\n .forEach(each ->\n audit());\n }`,
  `// proxylint-ignore unproxyable-method: kept\n @Deprecated\n @Async\n private void a() {}`,
  `${SUPPRESS}\n void a() {\n audit();\n audit();\n }`,
  `@SuppressWarnings(value = {"unchecked",\n "proxylint:self-invocation"})\n void a() { audit(); }`,
  `void a() {\n ${SUPPRESS}\n Runnable later = () -> {\n audit();\n };\n }`,
])('suppresses in %j', async (members) => {
  expect(await rulesIn(inService(members))).toEqual([]);
});

test.each([
  `void a() {\n audit(); // ${IGNORE}\n audit();\n }`,
  `void a() {\n // ${IGNORE}\n audit();\n audit();\n }`,
  `void a() {\n String text = "// ${IGNORE}";\n audit();\n }`,
  `void a() {\n // we could use proxylint-ignore self-invocation\n audit();\n }`,
  `${SUPPRESS} void a() { audit(); }\n void b() { audit(); }`,
  `void a() {\n ${SUPPRESS} Runnable later = () -> audit();\n audit();\n }`,
])('leaves one finding in %j', async (members) => {
  expect(await rulesIn(inService(members))).toEqual(['self-invocation']);
});

test.each([
  ['// proxylint-ignore self-invokation: typo', 'Did you mean "self-invocation"?'],
  ['// proxylint-disable-next-line self-invocation', 'Did you mean `proxylint-ignore`?'],
  ['// proxylint-ignroe self-invocation', 'Did you mean `proxylint-ignore`?'],
  ['// proxylint-ignore', 'names no rule'],
  ['// proxylint-ignore lite-bean-call: another rule', 'no `lite-bean-call` finding'],
])('reports %s', async (comment, words) => {
  const { findings } = await project(inService(`void a() {\n ${comment}\n audit();\n }`)).analyze();
  expect(findings).toMatchObject([
    { rule: 'unused-suppression', severity: 'warning', line: 9, message: expect.stringContaining(words) },
    { rule: 'self-invocation' },
  ]);
});

test('judges each rule of a list, unless it is switched off', async () => {
  const files = inService(
    'void a() {\n // proxylint-ignore self-invocation, lite-bean-call: both\n audit();\n }',
  );
  expect(await rulesIn(files)).toEqual(['unused-suppression']);
  expect(await rulesIn(files, { rules: { 'lite-bean-call': 'off' } })).toEqual([]);
});

test('holds for a class, a Kotlin file and TypeScript', async () => {
  const kotlin = `package shop
import org.springframework.scheduling.annotation.Async
@org.springframework.stereotype.Service
open class Mail {
    open fun a() { send() }
    @Async open fun send() {}
}
`;
  const typescript = `declare function Transactional(): MethodDecorator;
export class Mail {
  a() {
    this.send(); // HERE
  }
  @Transactional() send() {}
}`;
  expect(await rulesIn({ 'Mail.kt': kotlin, 'mail.ts': typescript })).toEqual([
    'self-invocation',
    'self-invocation',
  ]);
  expect(
    await rulesIn({
      'Orders.java': service().replace('@Service', `${SUPPRESS} @Service`),
      'Mail.kt': `@file:Suppress("proxylint:self-invocation")\n${kotlin}`,
      'mail.ts': typescript.replace('HERE', IGNORE),
    }),
  ).toEqual([]);
});
