import { CACHE_OPERATIONS, CACHING } from '../../../src/frameworks/spring-advice.js';
import type { Annotation } from '../../../src/model/declarations.js';
import type { Problem, Suggestion } from '../../../src/model/finding.js';
import type { FoundAnnotation, JvmProgram } from '../../../src/semantics/jvm/program.js';
import { attributeOf, elementsOf } from '../../../src/semantics/jvm/values.js';
import { annotationUses } from '../../../src/semantics/spring/uses.js';
import { replaceAttribute } from '../../../src/suggestions/spring-attributes.js';
import { simpleName } from '../../../src/support/words.js';
import { describeUse, suggest, verdict } from '../wording.js';

/** One cache operation, which may stand inside `@Caching`. */
interface Operation {
  kind: string;
  found: FoundAnnotation;
  written: Annotation;
}

export function impossibleCaching(program: JvmProgram): Problem[] {
  return annotationUses(program, [...CACHE_OPERATIONS, CACHING], (text) => /#result|\bsync\b/.test(text))
    .filter(({ isDirect }) => isDirect)
    .flatMap(operationsOf)
    .flatMap((operation) => {
      const fault = faultOf(program, operation);
      if (!fault) return [];
      const { found, written, kind } = operation;
      return {
        ...verdict(`${describeUse(found)} cannot work: ${fault.why}.`),
        span: written.span,
        owner: found.on,
        subject: `${kind} ${fault.attribute}`,
        related: [],
        suggestions: [fault.suggestion],
      };
    });
}

function operationsOf(found: FoundAnnotation): Operation[] {
  const written =
    found.name === CACHING
      ? found.written.args
          .flatMap(({ value }) => elementsOf(value))
          .flatMap((node) => (node.kind === 'annotation' ? node.annotation : []))
      : [found.written];
  return written.map((each) => ({
    kind: simpleName(found.name === CACHING ? each.name : found.name),
    found,
    written: each,
  }));
}

function faultOf(program: JvmProgram, operation: Operation) {
  const { kind, found, written } = operation;
  const valueOf = (name: string) => {
    const value = attributeOf(written, name);
    return value && program.constantOf(value);
  };
  if (kind === 'Cacheable' && valueOf('sync') === true && valueOf('unless')) {
    const why = 'Spring does not support `unless` together with `sync = true`, and throws on each call';
    return { attribute: 'sync', why, suggestion: suggest('Drop either `unless` or `sync`') };
  }
  const runsFirst = kind === 'Cacheable' || (kind === 'CacheEvict' && valueOf('beforeInvocation') === true);
  const hasNamesake =
    found.on.declares === 'method' && found.on.parameters.some(({ name }) => name === 'result');
  const early = ['condition', 'key'].find((name) => /#result\b/.test(String(valueOf(name))));
  if (!runsFirst || hasNamesake || !early) return undefined;
  return {
    attribute: early,
    why: `its \`${early}\` is worked out before the method runs, when \`#result\` is always null`,
    suggestion: cureFor(program, operation, early, String(valueOf(early))),
  };
}

function cureFor(
  program: JvmProgram,
  { kind, written }: Operation,
  name: string,
  expression: string,
): Suggestion {
  if (kind === 'CacheEvict')
    return suggest('Drop `beforeInvocation`, or use the parameters instead of `#result`');
  if (name === 'key') return suggest('Build the key from the parameters, or use `@CachePut`');
  const opposite = /^#result\s*!=\s*null$/.test(expression.trim()) ? '#result == null' : `!(${expression})`;
  const isMechanical = !attributeOf(written, 'unless', 'sync') && !expression.includes('$');
  const edits = isMechanical
    ? replaceAttribute(program, written, name, `unless = ${JSON.stringify(opposite)}`)
    : [];
  return suggest(`Write it as \`unless = "${opposite}"\`, which is worked out afterwards`, edits);
}
