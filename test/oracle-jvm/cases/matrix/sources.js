import { adviceFor, hasSuperclass, isClassWide, PROPAGATIONS, transactional } from './cases.js';

const IMPORTS = `package matrix;

import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Lazy;
import org.springframework.stereotype.Service;
import org.springframework.transaction.support.TransactionTemplate;
import probe.Probe;
`;

export function sourcesOf(cases, runtime, proxy) {
  return {
    'src/main/resources/application.properties':
      proxy === 'jdk' ? 'spring.aop.proxy-target-class=false\n' : '',
    'src/main/java/matrix/Application.java': application(runtime),
    ...Object.fromEntries(cases.map((each) => [`src/main/java/matrix/Case${each.id}.java`, sourceOf(each)])),
  };
}

function application(runtime) {
  return `package matrix;

@org.springframework.boot.autoconfigure.SpringBootApplication
@org.springframework.scheduling.annotation.EnableAsync
@org.springframework.cache.annotation.EnableCaching
@org.springframework.retry.annotation.EnableRetry
@org.springframework.security.config.annotation.method.configuration.EnableMethodSecurity(securedEnabled = true)
${runtime === 'boot-4' ? '@org.springframework.resilience.annotation.EnableResilientMethods' : ''}
public class Application {}
`;
}

/** A bean with the advised method `target`, and a method `enter` that calls it. */
function sourceOf(each) {
  const { id, label, advice, modifier, place, form, api } = each;
  const mark = `// oracle: ${label}`;
  const at = (...places) => (places.includes(place) ? [`${advice.annotation} ${mark}`] : []);
  const target = (modifiers) => [
    `${modifiers.replace('package', '')} void target() { ${mark}`,
    '  Probe.hit();',
    '}',
  ];
  const block = (head, lines) => [`${head} {`, ...lines.map((line) => `  ${line}`), '}', ''];
  const inherits = place === 'inherited' || place === 'superclass';
  const callerIsOwn = form !== 'default-method' && form !== 'other-bean';
  const lines = [
    IMPORTS,
    ...(place === 'composed'
      ? [
          '@java.lang.annotation.Retention(java.lang.annotation.RetentionPolicy.RUNTIME)',
          ...at('composed'),
          `@interface Marked${id} {}`,
          '',
        ]
      : []),
    ...at('interface'),
    ...(api === 'none'
      ? []
      : block(`interface Api${id}`, [
          ...(api === 'both' ? [...at('interface-method'), 'void target();'] : []),
          ...(form === 'default-method'
            ? caller(each, mark, 'default')
            : callerIsOwn
              ? ['void enter();']
              : []),
        ])),
    ...at('superclass'),
    ...(hasSuperclass(each)
      ? block(`abstract class Base${id}`, [
          ...at('inherited', 'overridden'),
          ...target(inherits ? modifier : modifier.replace(' final', '')),
        ])
      : []),
    '@Service',
    ...at('class'),
    ...block(
      `public class Case${id}${hasSuperclass(each) ? ` extends Base${id}` : ''}${api === 'none' ? '' : ` implements Api${id}`}`,
      [
        ...(callerIsOwn ? caller(each, mark, 'public') : []),
        ...at('method'),
        ...(place === 'composed' ? [`@Marked${id} ${mark}`] : []),
        ...(inherits ? [] : target(modifier)),
      ],
    ),
    ...(form === 'other-bean'
      ? ['@Service', ...block(`class Caller${id}`, caller(each, mark, 'public'))]
      : []),
  ];
  return lines.join('\n');
}

/** `enter`, with the fields and helpers that its form of call needs. */
function caller(each, mark, modifier) {
  const { fields = [], call, members = [] } = callOf(each, mark);
  const body = ['Probe.control();', call];
  const around = {
    template: ['template.executeWithoutResult(status -> {', '});'],
    thread: ['Probe.join(new Thread(() -> {', '}));'],
  }[each.caller];
  return [
    ...fields,
    ...(each.caller === 'template' ? ['@Autowired TransactionTemplate template;'] : []),
    ...(PROPAGATIONS.includes(each.caller) ? [transactional(each.caller)] : []),
    // Otherwise the class's annotation would cache `enter` as well.
    ...(isClassWide(each) && each.advice.name === 'Cacheable'
      ? ['@org.springframework.cache.annotation.CacheEvict("other")']
      : []),
    `${modifier} void enter() {`,
    ...(around ? [around[0], ...body, around[1]] : body).map((line) => `  ${line}`),
    '}',
    ...members,
  ];
}

function callOf({ id, form, api }, mark) {
  const type = api === 'none' ? `Case${id}` : `Api${id}`;
  const direct = (call, fields) => ({ call: `${call} ${mark}`, fields });
  switch (form) {
    case 'this':
    case 'super':
      return direct(`${form}.target();`);
    case 'reference':
      return direct('java.util.Optional.empty().ifPresentOrElse(item -> {}, this::target);');
    case 'lambda':
      return direct('java.util.List.of(1).forEach(item -> target());');
    case 'anonymous':
      return direct('new Runnable() { public void run() { target(); } }.run();');
    case 'alias':
      return direct(`Case${id} me = this; me.target();`);
    case 'inner':
      return {
        call: 'new Step().run();',
        members: [`class Step { void run() { Case${id}.this.target(); } } ${mark}`],
      };
    case 'helper':
      return { call: 'helper();', members: [`private void helper() { target(); } ${mark}`] };
    case 'self':
    case 'other-bean':
      return direct('bean.target();', [`@Autowired @Lazy ${type} bean;`]);
    case 'get-bean':
      return direct(`context.getBean(${type}.class).target();`, ['@Autowired ApplicationContext context;']);
    default:
      return direct('target();');
  }
}

/** For each piece of advice, a bean that gets it in the plainest way; and the list of cases for the driver. */
export function driverDataOf(cases, runtime) {
  const advice = [...adviceFor(runtime).values()];
  const controls = advice.map(
    ({ name, annotation }) =>
      `  @org.springframework.stereotype.Component("${name}")\n  public static class ${name}Control {\n    ${annotation}\n    public void target() { Probe.hit(); }\n  }`,
  );
  const rows = cases.map(({ id, label, advice }) => `    "${id} ${label} ${advice.name} ${advice.watch}",`);
  return {
    'Controls.java': `package probe;\n\npublic class Controls {\n${controls.join('\n')}\n}\n`,
    'Cases.java': `package probe;\n\nclass Cases {\n  static final String[] ALL = {\n${rows.join('\n')}\n  };\n}\n`,
  };
}
