import { expect, test } from 'vitest';
import { JAVA, load, pom } from './support.js';

const KEY = 'spring.aop.proxy-target-class';
const RESOURCES = 'src/main/resources';

function withResources(files) {
  return load({
    'pom.xml': pom('shop', '<properties><cglib>false</cglib></properties>'),
    'src/main/java/A.java': JAVA,
    'src/test/resources/application.properties': `${KEY}=test`,
    'deploy/k8s/application.yml': `${KEY}: deploy`,
    ...Object.fromEntries(Object.entries(files).map(([name, text]) => [`${RESOURCES}/${name}`, text])),
  });
}

const valuesOf = (module) =>
  module.jvm.settings(KEY).map(({ profile, value }) => (profile ? `${profile}=${value}` : value));

test.each([
  [{ 'application.properties': `# ${KEY}=true\nspring.aop.proxyTargetClass : fa\\\n  lse ` }, ['false']],
  [{ 'config/application.yaml': 'spring:\n  aop.proxy_target_class: false' }, ['false']],
  [{ 'application.properties': `${KEY}=true`, 'application.yml': `${KEY}: false` }, ['true']],
  [{ 'application-dev.yml': `${KEY}: false`, 'application.yml': `${KEY}: true` }, ['true', 'dev=false']],
  [
    { 'application.yml': `${KEY}: true\n---\nspring.config.activate.on-profile: prod\n${KEY}: false` },
    ['true', 'prod=false'],
  ],
  [{ 'application.properties': `a=1\n#---\nspring.profiles=old\n${KEY}=false` }, ['old=false']],
  [{ 'application.properties': `%dev.${KEY}=false` }, ['dev=false']],
  [{ 'application.yml': `${KEY}: \${CGLIB:\${shop.cglib}}\nshop.cglib: false` }, ['false']],
  [{ 'application.yml': `${KEY}: \${CGLIB}` }, ['${CGLIB}']],
  [{ 'application.yml': `${KEY}: \${${KEY}}x` }, [`\${${KEY}}x`]],
  [{ 'application.yml': `name: "\\\${name}"\n${KEY}: @cglib@` }, ['false']],
  [{ 'application.yml': 'base: &base {proxy-target-class: false}\nspring.aop:\n  <<: *base' }, ['false']],
  [{ 'application.yml': `${KEY}: [a, b]` }, ['a,b']],
  [
    {
      'application.yml': 'spring.config.import: optional:classpath:aop.yml',
      'aop.yml': `${KEY}: false`,
      'other.yml': `${KEY}: true`,
    },
    ['false'],
  ],
])('settings of %j', async (files, values) => {
  const { module, skipped } = await withResources(files);
  expect([valuesOf(module()), skipped()]).toEqual([values, {}]);
});

test('a setting spans its key and value', async () => {
  const { module, workspace } = await withResources({
    'application.yml': 'spring.aop:\r\n  proxy-target-class: false # no',
  });
  const [{ span }] = module().jvm.settings(KEY);
  expect(workspace.textOf(span.file).slice(span.start, span.end)).toBe('proxy-target-class: false');
});

const BOMB = Array.from({ length: 40 }, (_, i) => `a${i + 1}: &a${i + 1} [*a${i}, *a${i}]`).join('\n');

test.each([
  ['a: "open\nb: [', /invalid YAML/],
  [`a0: &a0 x\n${BOMB}`, /expand past the limit/],
  ['a: &a {b: *a}', /expand past the limit/],
  [`a: ${'['.repeat(9999)}`, /invalid YAML|past the limit/],
])('bad YAML is listed (%#)', async (text, reason) => {
  const { module, skipped } = await withResources({ 'application.yml': `${KEY}: true\n${text}` });
  valuesOf(module());
  expect(skipped()[`${RESOURCES}/application.yml`]).toMatch(reason);
});

test('only descriptors are read among the XML files', async () => {
  const { module, workspace, skipped } = await withResources({
    'context.xml':
      '<?xml version="1.0"?><!-- <a> -->\n<beans xmlns:aop="urn:aop">\n<aop:config\n expose-proxy="true"/></beans>',
    'META-INF/beans.xml': '',
    'mapper.xml': '<mapper><broken>',
  });
  const [marker, beans] = module().jvm.xml();
  const [{ span, ...config }] = beans.children;
  expect([module().jvm.xml().length, marker.name, skipped(), module().jvm.weaves]).toEqual([
    2,
    'beans',
    {},
    false,
  ]);
  expect(config).toMatchObject({
    name: 'config',
    namespace: 'urn:aop',
    attributes: { 'expose-proxy': 'true' },
  });
  expect(workspace.textOf(span.file).slice(span.start, span.end)).toBe('<aop:config\n expose-proxy="true"/>');
  expect(workspace.isRequested(span.file)).toBe(true);
});

test('aop.xml sets up weaving', async () => {
  expect((await withResources({ 'META-INF/aop.xml': '<aspectj/>' })).module().jvm.weaves).toBe(true);
});

test('registered types are gathered', async () => {
  const { module } = await withResources({
    'META-INF/spring.factories': 'a.Key=\\\n  shop.A,\\\n  shop.Outer$B',
    'META-INF/spring/a.AutoConfiguration.imports': '# none\nshop.C\r\n',
    'META-INF/services/a.Service': 'shop.D # the default',
  });
  expect(module().jvm.registeredTypes().toSorted()).toEqual(['shop.A', 'shop.C', 'shop.D', 'shop.Outer.B']);
});
