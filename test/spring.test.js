import { describe, expect, test } from 'vitest';
import { findingsIn } from './support/analyse.js';
import { temporaryFolder } from './support/temporary.js';

const IMPORTS = [
  'org.springframework.boot',
  'org.springframework.boot.autoconfigure',
  'org.springframework.beans.factory.annotation',
  'org.springframework.context.annotation',
  'org.springframework.scheduling.annotation',
  'org.springframework.stereotype',
]
  .map((name) => `import ${name}.*;`)
  .join('\n');

function gradle(boot, ...libraries) {
  const dependencies = libraries.map((library) => `implementation '${library}'`).join('\n');
  return `plugins { id 'java'\n id 'org.springframework.boot' version '${boot}' }\ndependencies {\n${dependencies}\n}`;
}

function java(packageName, name, code) {
  return {
    [`src/main/java/${packageName.replaceAll('.', '/')}/${name}.java`]: `package ${packageName};\n${IMPORTS}\n${code}`,
  };
}

async function verdicts(files, options) {
  const findings = await findingsIn(temporaryFolder({ 'build.gradle': gradle('3.5.7'), ...files }), options);
  return findings.map(({ rule, severity }) => `${rule} ${severity}`);
}

const MAILER = java('shop', 'Mailer', '@Service public class Mailer { @Async public void send() {} }');
const application = (annotations = '') =>
  java('shop', 'Shop', `@SpringBootApplication ${annotations} class Shop {}`);
const NOT_ENABLED = ['advice-not-enabled error'];

describe('a missing @EnableAsync', () => {
  const elsewhere = java(
    'lib.async',
    'AsyncConfig',
    '@Configuration @EnableAsync public class AsyncConfig {}',
  );

  test.each([
    ['@ComponentScan({"shop", "lib"})', []],
    ['@ComponentScan({"shop", "lib.*"})', []],
    ['@ComponentScan("${packages}")', []],
    ['@ComponentScans({@ComponentScan("shop"), @ComponentScan("lib.async")})', []],
    ['@Import(lib.async.AsyncConfig.class)', []],
    ['@ComponentScan({"shop", "li"})', NOT_ENABLED],
    ['', NOT_ENABLED],
  ])('with the switch in another package and %j', async (annotations, expected) => {
    expect(await verdicts({ ...MAILER, ...elsewhere, ...application(annotations) })).toEqual(expected);
  });

  test('is supplied by a registered auto-configuration', async () => {
    const imports =
      'src/main/resources/META-INF/spring/org.springframework.boot.autoconfigure.AutoConfiguration.imports';
    expect(
      await verdicts({ ...MAILER, ...elsewhere, ...application(), [imports]: 'lib.async.AsyncConfig\n' }),
    ).toEqual([]);
  });

  test('is found in an application that is launched without @SpringBootApplication', async () => {
    const launcher = `@SpringBootConfiguration @ComponentScan class Shop {
      public static void main(String[] args) { SpringApplication.run(Shop.class, args); }
    }`;
    expect(await verdicts({ ...MAILER, ...java('shop', 'Shop', launcher) })).toEqual(NOT_ENABLED);
  });

  test('is found in an application that inherits @SpringBootApplication', async () => {
    const desktop = java('desktop', 'Desktop', 'class Desktop extends shop.Shop {}');
    const shop = java('shop', 'Shop', '@SpringBootApplication public abstract class Shop {}');
    expect(await verdicts({ ...MAILER, ...shop, ...desktop })).toEqual(NOT_ENABLED);
  });

  test('is not hidden by a comment that names the post-processor', async () => {
    const comment = application('// no AsyncAnnotationBeanPostProcessor here\n');
    expect(await verdicts({ ...MAILER, ...comment })).toEqual(NOT_ENABLED);
  });

  test('is settled by frameworks.enabled', async () => {
    expect(await verdicts({ ...MAILER, ...application() }, { frameworks: { enabled: ['async'] } })).toEqual(
      [],
    );
  });

  test('is not claimed for a lone file', async () => {
    const code = `${IMPORTS}\n@SpringBootApplication class Shop { @Async public void send() {} }`;
    expect(await findingsIn(temporaryFolder({ 'Shop.java': code }))).toEqual([]);
  });
});

describe('eager self-injection into a field', () => {
  const ORDERS = java('shop', 'Orders', '@Service public class Orders { @Autowired Orders self; }');

  test.each([
    ['2.5.14', [], []],
    ['2.6.0', [], ['self-injection-cycle error']],
    ['3.5.7', ['org.springframework.cloud:spring-cloud-starter-config'], ['self-injection-cycle warning']],
  ])('on Boot %s with %j', async (boot, libraries, expected) => {
    expect(await verdicts({ ...ORDERS, 'build.gradle': gradle(boot, ...libraries) })).toEqual(expected);
  });

  test('follows frameworks.springBoot over the build', async () => {
    expect(await verdicts(ORDERS, { frameworks: { springBoot: '2.5.0' } })).toEqual([]);
  });

  test('is not claimed when the settings come from a file of another name', async () => {
    const launcher = `@SpringBootApplication class Shop {
      public static void main(String[] args) { SpringApplication.run(Shop.class, "--spring.config.name=shop"); }
    }`;
    expect(await verdicts({ ...ORDERS, ...java('shop', 'Shop', launcher) })).toEqual([]);
  });
});

test("@Lazy reaches Lombok's constructor when lombok.config copies it", async () => {
  const code =
    '@Service @lombok.RequiredArgsConstructor public class Orders { @Lazy private final Orders self; }';
  const config = 'lombok.copyableAnnotations += org.springframework.context.annotation.Lazy\n';
  expect(await verdicts(java('shop', 'Orders', code))).toEqual(['self-injection-cycle error']);
  expect(await verdicts({ ...java('shop', 'Orders', code), 'lombok.config': config })).toEqual([]);
});

test('a second instance of a class without state is a warning', async () => {
  const wiring = (member) =>
    java(
      'shop',
      'Wiring',
      `class Rounding { ${member} long round(double value) { return Math.round(value); } }
      @Component class Wiring {
        @Bean Rounding rounding() { return new Rounding(); }
        @Bean Object[] parts() { return new Object[] { rounding() }; }
      }`,
    );
  expect(await verdicts(wiring(''))).toEqual(['lite-bean-call warning']);
  expect(await verdicts(wiring('int calls;'))).toEqual(['lite-bean-call error']);
});
