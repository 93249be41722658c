import { expect, test } from 'vitest';
import { artifact, JAVA, load, modules, moduleWith, namesOf, pom } from './support.js';

const BOOT = 'org.springframework.boot';
const parent = (coordinates, rest) => artifact('parent', coordinates, rest);
const bootParent = (version) => parent(`${BOOT}:spring-boot-starter-parent:${version}`, '<relativePath/>');
const properties = (values) =>
  `<properties>${Object.entries(values)
    .map(([k, v]) => `<${k}>${v}</${k}>`)
    .join('')}</properties>`;
const uses = (coordinates, rest) =>
  `<dependencies>${artifact('dependency', coordinates, rest)}</dependencies>`;
const manages = (coordinates, rest) =>
  `<dependencyManagement>${uses(coordinates, rest)}</dependencyManagement>`;
const bom = (coordinates) => manages(coordinates, '<type>pom</type><scope>import</scope>');
const plugins = (coordinates, rest) => `<plugins>${artifact('plugin', coordinates, rest)}</plugins>`;
const profile = (content) => `<profiles><profile>${content}</profile></profiles>`;
const ACTIVE = '<activation><activeByDefault>true</activeByDefault></activation>';
const BOOT_BOM = bom(`${BOOT}:spring-boot-dependencies:\${boot}`);
const single = (...parts) => moduleWith({ 'pom.xml': pom('shop', ...parts) });

test.each([
  ['the parent', [bootParent('2.7.18')], '2.7.18'],
  ['a BOM and nested properties', [properties({ boot: '${line}.4', line: '3.3' }), BOOT_BOM], '3.3.4'],
  ['a starter', [uses(`${BOOT}:spring-boot-starter:[3.1.0,4)`)], '3.1.0'],
  ['the plugin', [`<build>${plugins(`${BOOT}:spring-boot-maven-plugin:4.0.0-M1`)}</build>`], '4.0.0-M1'],
  [
    'an active profile',
    [properties({ boot: '2.7.1' }), profile(ACTIVE + properties({ boot: '3.5.0' })), BOOT_BOM],
    '3.5.0',
  ],
  [
    'no inactive profile',
    [properties({ boot: '2.7.1' }), profile(properties({ boot: '3.5.0' })), BOOT_BOM],
    '2.7.1',
  ],
  ['Spring Cloud', [bom('org.springframework.cloud:spring-cloud-dependencies:2023.0.3')], '3.2'],
  ['JHipster', [bom('tech.jhipster:jhipster-dependencies:7.9.3')], '2.7'],
  ['no cyclic property', [properties({ boot: '${a}${a}', a: '${boot}${boot}' }), BOOT_BOM], undefined],
])('the Boot version comes from %s', async (_, parts, version) => {
  expect((await single(...parts)).jvm.bootVersion).toBe(version);
});

test('plain Spring, Quarkus and Micronaut are told from Boot', async () => {
  expect((await single(uses('org.springframework:spring-context:5.3.39'))).jvm).toMatchObject({
    bootVersion: undefined,
    springVersion: '5.3.39',
  });
  expect((await single(bom('io.quarkus.platform:quarkus-bom:3.20.0'))).jvm.platform).toEqual({
    name: 'quarkus',
    version: '3.20.0',
  });
  expect((await single(parent('io.micronaut.platform:micronaut-parent:4.7.0'))).jvm.platform).toEqual({
    name: 'micronaut',
    version: '4.7.0',
  });
});

test('modules inherit from parents and local BOMs, and see what they depend on', async () => {
  const { module, rootsOf } = await load({
    'pom.xml': pom('all', modules('parent', 'bom', 'app', 'lib'), profile(modules('core'))),
    'bom/pom.xml': pom('bom', properties({ boot: '3.4.1' }), BOOT_BOM, manages('x:managed:7')),
    'parent/pom.xml': pom(
      'parent',
      bom('shop:bom:1'),
      uses('x:inherited'),
      manages('x:junit', '<scope>test</scope>'),
    ),
    'app/pom.xml': pom(
      'app',
      parent('shop:parent:1'),
      uses('${project.groupId}:lib'),
      uses('x:managed'),
      uses('x:junit'),
    ),
    'lib/pom.xml': pom('lib', uses('shop:core'), uses('x:mock', '<scope>test</scope>')),
    'core/pom.xml': pom('core', uses('shop:lib'), profile(uses('x:profiled'))),
    'app/src/main/java/A.java': JAVA,
  });
  expect(rootsOf(module('app').dependsOn)).toEqual(['lib', 'core']);
  expect(namesOf(module('app'))).toEqual(['managed', 'inherited', 'profiled']);
  expect(module('app').dependencies[0].version).toBe('7');
  expect(module('app').dependenciesComplete).toBe(true);
  expect(module('core').jvm.bootVersion).toBe('3.4.1');
});

test('a library shared by two generations has no version', async () => {
  const { module } = await load({
    'pom.xml': pom('all', modules('old', 'new', 'lib')),
    'old/pom.xml': pom('old', bootParent('2.7.18'), uses('shop:lib')),
    'new/pom.xml': pom('new', bootParent('3.5.0'), uses('shop:lib')),
    'lib/pom.xml': pom('lib'),
    'lib/src/main/java/A.java': JAVA,
  });
  expect(['old', 'new', 'lib'].map((it) => module(it).jvm.bootVersion)).toEqual([
    '2.7.18',
    '3.5.0',
    undefined,
  ]);
});

test.each([
  [[bootParent('3.5.0')], true],
  [[parent('com.corp:corp-parent:9')], false],
  [[uses('x:${unknown}')], false],
])('dependenciesComplete of %j is %s', async (parts, isComplete) => {
  expect((await single(...parts)).dependenciesComplete).toBe(isComplete);
});

test('the Kotlin plugin gives its version, arguments and opened annotations', async () => {
  const kotlin = 'org.jetbrains.kotlin:kotlin-maven-plugin';
  const configuration = `<configuration>
    <args><arg>-Xannotation-default-target=param-property</arg></args>
    <compilerPlugins><plugin>spring</plugin><plugin>all-open</plugin></compilerPlugins>
    <pluginOptions><option>all-open:annotation=shop.Open</option></pluginOptions></configuration>`;
  const { jvm } = await single(
    `<build><pluginManagement>${plugins(`${kotlin}:2.2.0`, configuration)}</pluginManagement>${plugins(kotlin)}</build>`,
  );
  expect(jvm.kotlin).toEqual({
    version: '2.2.0',
    compilerArguments: ['-Xannotation-default-target=param-property'],
    allOpen: expect.arrayContaining(['org.springframework.stereotype.Component', 'shop.Open']),
  });
});

test('only an applied AspectJ plugin weaves', async () => {
  const aspectj = plugins('dev.aspectj:aspectj-maven-plugin');
  expect((await single(`<build>${aspectj}</build>`)).jvm.weaves).toBe(true);
  expect((await single(`<build><pluginManagement>${aspectj}</pluginManagement></build>`)).jvm.weaves).toBe(
    false,
  );
});

test('cyclic parents and modules end', async () => {
  const { module } = await load({
    'pom.xml': pom('a', parent('shop:b:1', '<relativePath>b</relativePath>'), modules('b', '.')),
    'b/pom.xml': pom('b', parent('shop:a:1'), modules('..'), uses('x:y')),
    'src/main/java/A.java': JAVA,
  });
  expect(namesOf(module())).toEqual(['y']);
});

test('entities are not expanded', async () => {
  const entities = Array.from({ length: 40 }, (_, i) => `<!ENTITY e${i} "&e${i + 1};&e${i + 1};">`).join('');
  const text = `<!DOCTYPE project [${entities}]>${pom('shop', '<name>&e0; &oslash;</name>', bootParent('3.5.0'))}`;
  expect((await moduleWith({ 'pom.xml': text })).jvm.bootVersion).toBe('3.5.0');
});

test.each([
  ['<dependencies></oops>', /^partly read: invalid XML \(.+\) on line 2$/],
  ['<<<<<<< HEAD', /^partly read: merge conflict on line 2$/],
  ['<a>'.repeat(9999), /nested more than 200 deep/],
])('a damaged POM is listed, and read up to the damage (%#)', async (damage, reason) => {
  const { module, skipped } = await load({
    'pom.xml': pom('shop', bootParent('3.5.0'), damage),
    'A.java': JAVA,
  });
  expect([module().jvm.bootVersion, module().dependenciesComplete]).toEqual(['3.5.0', false]);
  expect(skipped()['pom.xml']).toMatch(reason);
});

test("a module left out of its parent's list still sees the POMs of that reactor", async () => {
  const { module, rootsOf } = await load({
    'pom.xml': pom('all', modules('bom', 'core'), bom('shop:bom:1')),
    'bom/pom.xml': pom('bom', properties({ boot: '3.4.1' }), BOOT_BOM),
    'core/pom.xml': pom('core', parent('shop:all:1')),
    'core/src/main/java/A.java': JAVA,
    'extra/pom.xml': pom('extra', parent('shop:all:1'), uses('shop:core:1')),
    'extra/src/main/java/A.java': JAVA,
  });
  expect(module('extra').jvm.bootVersion).toBe('3.4.1');
  expect(rootsOf(module('extra').dependsOn)).toEqual(['core']);
});
