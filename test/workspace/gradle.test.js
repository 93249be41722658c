import { expect, test } from 'vitest';
import { filesOf, JAVA, load, moduleWith, namesOf } from './support.js';

const BOOT = 'org.springframework.boot';
const BOM = `${BOOT}:spring-boot-dependencies`;
const CATALOG = {
  'gradle/libs.versions.toml': `
    [versions]
    spring-boot = "3.4.1"
    [libraries]
    boot-bom = { module = "${BOM}", version.ref = "spring-boot" }
    web = { group = "x", name = "web" }
    data_jpa = "x:jpa:1"
    [bundles]
    server = ["web", "data_jpa"]
    [plugins]
    boot = { id = "${BOOT}", version.ref = "spring-boot" }`,
};
const groovy = (script, files) => moduleWith({ 'build.gradle': script, ...files });
const inProjects = (...names) =>
  filesOf(
    JAVA,
    names.map((name) => `${name}/src/main/java/A.java`),
  );

test.each([
  [`plugins { id '${BOOT}' version '3.4.1' }`],
  [`plugins {\n // id("${BOOT}") version "1.0"\n id("${BOOT}").version("3.4.1")\n}`],
  [`plugins { id '${BOOT}' version "\${boot}" }`, { 'gradle.properties': 'boot = 3.4.1' }],
  [
    `plugins { id("${BOOT}") }`,
    {
      'settings.gradle.kts': `pluginManagement { val v: String by settings\nplugins { id("${BOOT}") version v } }`,
      'gradle.properties': 'v=3.4.1',
    },
  ],
  [
    `buildscript { ext { v = '3.4.1' }\n dependencies { classpath("${BOOT}:spring-boot-gradle-plugin:$v") } }\napply plugin: '${BOOT}'`,
  ],
  [`extra["v"] = "3.4.1"\ndependencyManagement { imports { mavenBom("${BOM}:\${property("v")}") } }`],
  [`ext { set('v', "3.4.1") }\ndependencies { implementation platform('${BOM}:' + v) }`],
  [
    `apply from: "$rootDir/gradle/v.gradle"\ndependencies { api enforcedPlatform("${BOM}:$versions.boot") }`,
    { 'gradle/v.gradle': "ext.versions = [\n a: '1',\n boot: '3.4.1'\n]" },
  ],
  [
    'dependencies { implementation(platform(Libs.bom)) }',
    {
      'buildSrc/src/main/kotlin/Libs.kt': `object Versions { const val boot = "3.4.1" }\nobject Libs { const val bom = "${BOM}:\${Versions.boot}" }`,
    },
  ],
  ['plugins { alias(libs.plugins.boot) }', CATALOG],
  [`plugins { id("${BOOT}") version libs.versions.spring.boot.get() }`, CATALOG],
  ['dependencies { implementation(platform(libs.boot.bom)) }', CATALOG],
])('the Boot version is found in %s', async (script, files) => {
  expect((await groovy(script, files)).jvm.bootVersion).toBe('3.4.1');
});

test('every notation of a dependency is read, outside test scope', async () => {
  const module = await groovy(
    `repositories { maven { url 'https://example.com/*' } }
    def pattern = ~/it's/
    dependencies {
      implementation 'x:a:1',
        'x:b'
      api(group = "x", name = "c")
      runtimeOnly group: 'x', name: 'd', version: '4'
      implementation('x:e') { exclude group: 'x', module: 'excluded' }
      "compileOnly"("x:f"); implementation(kotlin("reflect"))
      implementation libs.bundles.server
      /* implementation 'x:commented' */
      testImplementation 'x:junit'
      constraints { implementation 'x:constrained:1' }
    }`,
    CATALOG,
  );
  expect(namesOf(module)).toEqual(['a', 'b', 'c', 'd', 'e', 'f', 'kotlin-reflect', 'web', 'jpa']);
  expect(module.dependencies[3].version).toBe('4');
  expect(module.dependenciesComplete).toBe(true);
});

test.each([
  "plugins { id 'com.corp.service' }",
  "apply from: 'https://example.com/shared.gradle'",
  'dependencies { implementation computed() }',
  "dependencies { implementation fileTree('lib') }",
  'dependencies { springStarters() }',
  "dependencies { implementation project(':missing') }",
  'ext.a = "$b$b"\next.b = "$a$a"\ndependencies { implementation "x:$a" }',
])('dependencies are incomplete with %s', async (script) => {
  expect((await groovy(script)).dependenciesComplete).toBe(false);
});

test('the root script configures the projects that it picks', async () => {
  const { module, rootsOf } = await load({
    'settings.gradle':
      "include 'app', ':libs:order-core'\ninclude('moved')\nproject(':moved').projectDir = file('other')",
    'build.gradle': `
      plugins { id '${BOOT}' version '2.7.18' apply false }
      allprojects { dependencies { implementation 'x:all' } }
      subprojects {
        dependencies { implementation 'x:sub' }
        if (project.name != 'app') { dependencies { implementation 'x:library' } }
      }
      def chosen = subprojects.findAll { ['moved'].contains(it.name) }
      configure(chosen) { dependencies { implementation 'x:chosen' } }
      project(':app') { apply plugin: '${BOOT}' }`,
    'app/build.gradle': 'dependencies { implementation projects.libs.orderCore }',
    'libs/order-core/order-core.gradle': "dependencies { api project(path: ':moved') }",
    ...inProjects('app', 'libs/order-core', 'other'),
  });
  expect(namesOf(module())).toEqual(['all']);
  expect(namesOf(module('other'))).toEqual(['all', 'sub', 'library', 'chosen']);
  expect(rootsOf(module('app').dependsOn)).toEqual(['libs/order-core', 'other']);
  expect([module('app').jvm.plugins, module('other').jvm.plugins]).toEqual([[BOOT], []]);
  expect(module('other').jvm.bootVersion).toBe('2.7.18');
});

test('computed includes are found on disk', async () => {
  const files = {
    'settings.gradle': 'file("modules").eachDir { include "modules:$it.name" }',
    ...inProjects('modules/a', 'modules/b'),
  };
  expect((await load(files, { paths: ['modules/a'] })).context).toEqual(['modules/b/src/main/java/A.java']);
});

test.each(['buildSrc', 'build-logic'])('convention plugins in %s are followed', async (logic) => {
  const module = await moduleWith({
    'settings.gradle.kts': 'pluginManagement { includeBuild("build-logic") }',
    'build.gradle.kts': 'plugins { id("shop.service") }',
    [`${logic}/build.gradle.kts`]: `dependencies {
      implementation("${BOOT}:spring-boot-gradle-plugin:3.5.0")
      implementation("org.jetbrains.kotlin:kotlin-gradle-plugin:2.1.0") }`,
    [`${logic}/src/main/kotlin/shop.service.gradle.kts`]: `plugins { id("shop.base")\n id("${BOOT}") }`,
    [`${logic}/src/main/kotlin/shop.base.gradle.kts`]:
      'plugins { id("shop.service"); kotlin("plugin.spring") }\ndependencies { api("x:a") }',
  });
  expect([
    module.jvm.bootVersion,
    module.jvm.kotlin.version,
    namesOf(module),
    module.dependenciesComplete,
  ]).toEqual(['3.5.0', '2.1.0', ['a'], true]);
  expect(module.jvm.kotlin.allOpen).toContain('org.springframework.stereotype.Component');
});

test('a convention plugin written as a class is read, but not trusted to be whole', async () => {
  const module = await groovy('plugins { id "shop.service" }', {
    'buildSrc/build.gradle.kts':
      'gradlePlugin { plugins { register("s") { id = "shop.service"\n implementationClass = "ServicePlugin" } } }',
    'buildSrc/src/main/kotlin/ServicePlugin.kt': `class ServicePlugin : Plugin<Project> {
      override fun apply(target: Project) { with(target) { pluginManager.apply("kotlin-spring") } } }`,
  });
  expect(module.jvm.plugins).toEqual(['shop.service', 'org.jetbrains.kotlin.plugin.spring']);
  expect(module.dependenciesComplete).toBe(false);
});

test('Kotlin settings are read, except those of the tests', async () => {
  const { jvm } = await groovy(`
    plugins { run { val v = "2.2.0"\n kotlin("jvm") version v\n kotlin("plugin.allopen") version v } }
    allOpen { annotation("shop.Open") }
    kotlin { compilerOptions { freeCompilerArgs.addAll("-Xa", "-Xb") } }
    tasks.compileTestKotlin { kotlinOptions.freeCompilerArgs = listOf("-Xtest") }`);
  expect(jvm.kotlin).toEqual({ version: '2.2.0', compilerArguments: ['-Xa', '-Xb'], allOpen: ['shop.Open'] });
});

test.each([
  ["plugins { id 'io.freefair.aspectj.post-compile-weaving' version '8.6' }", true],
  ['bootRun { jvmArgs "-javaagent:${configurations.aspectjWeaver.asPath}" }', true],
  ['test { jvmArgs "-javaagent:aspectjweaver.jar" }', false],
  ["dependencies { implementation 'org.aspectj:aspectjweaver' }", false],
])('weaving with %s is %s', async (script, weaves) => {
  expect((await groovy(script)).jvm.weaves).toBe(weaves);
});

test('the Micronaut plugin names the platform', async () => {
  const { jvm } = await groovy('plugins { id("io.micronaut.application") version "4.4.4" }', {
    'gradle.properties': 'micronautVersion=4.7.0',
  });
  expect(jvm.platform).toEqual({ name: 'micronaut', version: '4.7.0' });
});

test.each(['dependencies {', 'a {'.repeat(9999)])(
  'damaged files are listed, and the rest is used (%#)',
  async (damage) => {
    const { module, skipped } = await load({
      'build.gradle': `plugins { id '${BOOT}' version '3.4.1' }\n${damage}`,
      'gradle/libs.versions.toml': '[versions',
      'A.java': JAVA,
    });
    expect([module().jvm.bootVersion, module().dependenciesComplete]).toEqual(['3.4.1', false]);
    expect(skipped()).toEqual({
      'build.gradle': 'partly read: an unmatched or too deeply nested bracket on line 2',
      'gradle/libs.versions.toml': expect.stringContaining('invalid TOML'),
    });
  },
);

test('a settings file in an included project does not make it a build of its own', async () => {
  const { module, rootsOf } = await load({
    'settings.gradle': "include 'app', 'store'",
    'gradle.properties': 'boot=3.4.1',
    'app/build.gradle': "dependencies { implementation project(':store') }",
    'store/settings.gradle': "rootProject.name = 'store'",
    'store/build.gradle': `dependencies { api platform("${BOM}:$boot") }`,
    'sample/settings.gradle': "rootProject.name = 'sample'",
    'sample/build.gradle': `dependencies { api platform("${BOM}:$boot") }`,
    ...inProjects('app', 'store', 'sample'),
  });
  expect(module('store').jvm.bootVersion).toBe('3.4.1');
  expect(rootsOf(module('app').dependsOn)).toEqual(['store']);
  expect(module('sample').jvm.bootVersion).toBeUndefined();
});
