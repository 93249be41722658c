/**
 * Placement x container x groups x class-level @Validated, for request bodies, service parameters and nested fields.
 * Each case is one class with its own item type. The driver breaks each constraint in turn, and the case
 * is lost if any such input gets through.
 */

/** `T` stands for the item, and `I` in the JSON for its value. */
const CONTAINERS = {
  plain: { type: 'T', json: 'I', java: 'I' },
  optional: { type: 'Optional<T>', json: 'I', java: 'Optional.of(I)' },
  list: { type: 'List<T>', json: '[I]', java: 'List.of(I)' },
  set: { type: 'Set<T>', json: '[I]', java: 'Set.of(I)' },
  collection: { type: 'Collection<T>', json: '[I]', java: 'List.of(I)' },
  array: { type: 'T[]', json: '[I]', java: 'new T[] {I}' },
  map: { type: 'Map<String, T>', json: "{'k':I}", java: 'Map.of("k", I)' },
  nested: { type: 'List<List<T>>', json: '[[I]]', java: 'List.of(List.of(I))' },
  mono: { type: 'Mono<T>', json: 'I', isReactive: true },
  flux: { type: 'Flux<T>', json: '[I]', isReactive: true },
};

/** What stands on the parameter or field, and on the element type. `V` is `@Validated` with the case's groups. */
const PLACEMENTS = {
  none: {},
  valid: { outer: '@Valid' },
  element: { element: '@Valid' },
  validated: { outer: 'V' },
  'valid-first': { outer: '@Valid V' },
  'validated-first': { outer: 'V @Valid' },
};

const GROUP_PLACES = ['none', 'parameter', 'method', 'class'];

/** `strict` leaves out Default; `extended` extends it. */
const GROUPS = { strict: 'interface G {}', extended: 'interface G extends Default {}' };

const IMPORTS = [
  ...['Valid', 'constraints.Min', 'constraints.NotNull', 'groups.Default'].map(
    (it) => `jakarta.validation.${it}`,
  ),
  'java.util.*',
  'org.springframework.stereotype.Service',
  'org.springframework.validation.annotation.Validated',
  'org.springframework.web.bind.annotation.*',
];

function product(axes) {
  return Object.entries(axes).reduce(
    (rows, [name, values]) => rows.flatMap((row) => values.map((value) => ({ ...row, [name]: value }))),
    [{}],
  );
}

function isWritable({ host, container, placement, groupsOn, group, isClassValidated, hasSibling }) {
  const { outer = '', element } = PLACEMENTS[placement];
  const hasValidated = /V( |$)/.test(outer);
  const { isReactive } = CONTAINERS[container];
  return ![
    element && (container === 'plain' || container === 'array' || isReactive),
    groupsOn === 'parameter' && !hasValidated,
    groupsOn === 'class' && !isClassValidated,
    groupsOn !== 'none' && !['plain', 'list', 'mono'].includes(container),
    group === 'strict' && (groupsOn === 'none' || container !== 'plain'),
    hasSibling && (host !== 'body' || isClassValidated || !['plain', 'set', 'mono'].includes(container)),
    host === 'service' && placement === 'none',
    host === 'field' && (hasValidated || groupsOn !== 'none' || isClassValidated),
  ].some(Boolean);
}

function casesFor(stack) {
  const isFlux = stack === 'webflux';
  const containers = isFlux ? ['plain', 'set', 'mono', 'flux'] : Object.keys(CONTAINERS).slice(0, -2);
  return product({
    host: isFlux ? ['body'] : ['body', 'service', 'field'],
    container: containers,
    placement: Object.keys(PLACEMENTS),
    groupsOn: GROUP_PLACES,
    group: Object.keys(GROUPS),
    isClassValidated: [false, true],
    hasSibling: [false, true],
  })
    .filter(isWritable)
    .map((each, index) => ({ ...each, name: `Case${index}`, label: labelOf(each) }));
}

function labelOf({ host, container, placement, groupsOn, group, isClassValidated, hasSibling }) {
  const groups = groupsOn !== 'none' && `${group}-on-${groupsOn}`;
  return [host, container, placement, groups, isClassValidated && 'class', hasSibling && 'sibling']
    .filter(Boolean)
    .join('.');
}

function sourceOf(each) {
  const { name, label, host, groupsOn, group, isClassValidated } = each;
  const validated = (place) => (groupsOn === place ? `@Validated(${name}.G.class)` : '@Validated');
  const { outer = '', element = '' } = PLACEMENTS[each.placement];
  const { type, isReactive } = CONTAINERS[each.container];
  const declaration = `${outer.replace(/V(?= |$)/, validated('parameter'))} ${type.replace('T', `${element} Item`)} value`;
  const grouped = groupsOn === 'none' ? '' : '@NotNull(groups = G.class)';
  return `package matrix;

${[...IMPORTS, ...(isReactive ? ['reactor.core.publisher.*'] : [])].map((it) => `import ${it};`).join('\n')}

${host === 'service' ? '@Service' : '@RestController'}
${isClassValidated ? validated('class') : ''}
public class ${name} {
  public ${GROUPS[group]}

  public record Item(@NotNull String a, ${grouped} String b) {} // oracle: ${label}
${host === 'field' ? `\n  public record Holder(${declaration}) {} // oracle: ${label}\n` : ''}
  ${host === 'service' ? '' : `@PostMapping("/${name}")`}
  ${groupsOn === 'method' ? validated('method') : ''}
  public ${isReactive ? 'Mono<String>' : 'String'} take(
      ${each.hasSibling ? `@RequestParam @Min(value = 1${groupsOn === 'none' ? '' : ', groups = {Default.class, G.class}'}) int page, // oracle: ${label}.page` : ''}
      ${parameterOf(host, declaration)}) { // oracle: ${label}
    return ${isReactive ? 'value.then(Mono.just("ok"))' : '"ok"'};
  }
}
`;
}

function parameterOf(host, declaration) {
  if (host === 'field') return '@Valid @RequestBody Holder holder';
  return host === 'body' ? `@RequestBody ${declaration}` : declaration;
}

function probesOf({ name, label, host, container, groupsOn, hasSibling }) {
  const { json, java } = CONTAINERS[container];
  const missing = groupsOn === 'none' ? ['a'] : ['a', 'b'];
  const request = (id, page, absent) => {
    const item = `{${['a', 'b'].filter((it) => it !== absent).map((it) => `'${it}':'x'`)}}`;
    const body = host === 'field' ? `{'value':${json}}` : json;
    return `web.rejects("${id}", "POST /${name}?page=${page}", "${body.replace('I', item)}");`;
  };
  const call = (absent) => {
    const item = `new ${name}.Item(${['a', 'b'].map((it) => (it === absent ? 'null' : '"x"'))})`;
    const argument = java.replace('T', `${name}.Item`).replace(/\bI\b/, item);
    return `Web.rejects("${label}", () -> web.bean(${name}.class).take(${argument}));`;
  };
  return [
    ...missing.map((absent) => (host === 'service' ? call(absent) : request(label, 1, absent))),
    ...(hasSibling ? [request(`${label}.page`, 0)] : []),
  ];
}

function driverOf(cases) {
  return `package matrix;

import java.util.*;
import oracle.*;

public class Driver {
  public static void main(String[] args) throws Exception {
    try (var web = new Web(App.of(${cases.map(({ name }) => `${name}.class`).join(', ')}))) {
      ${cases.map(({ name }) => `probe${name}(web);`).join('\n      ')}
    }
  }
${cases.map((each) => `\n  static void probe${each.name}(Web web) {\n    ${probesOf(each).join('\n    ')}\n  }\n`).join('')}}
`;
}

export function validationMatrix(stack) {
  const cases = casesFor(stack);
  return {
    sources: Object.fromEntries(
      cases.map((each) => [`src/main/java/matrix/${each.name}.java`, sourceOf(each)]),
    ),
    drivers: ['validation/web', { 'Driver.java': driverOf(cases) }],
  };
}
