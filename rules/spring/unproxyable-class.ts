import { CONFIGURATIONS, LOOKUP } from '../../src/frameworks/spring-beans.js';
import type { TypeDecl } from '../../src/model/declarations.js';
import type { Problem, Suggestion } from '../../src/model/finding.js';
import { whyNotSubclassable } from '../../src/semantics/advice/reach.js';
import type { JvmProgram } from '../../src/semantics/jvm/program.js';
import { fullModeOf, interceptedMethodsOf } from '../../src/semantics/spring/configuration.js';
import { springVersionOf } from '../../src/semantics/spring/version.js';
import { makeOverridable, setVisibility } from '../../src/suggestions/jvm-modifiers.js';
import { atLeast } from '../../src/support/version.js';
import type { Check } from '../rule.js';
import { atAnnotation, kotlinDoubt, suggest, verdict } from './wording.js';

const OBSTACLES = {
  final: 'is final',
  sealed: 'is sealed',
  record: 'is a record',
  enum: 'is an enum',
  object: 'is an `object`',
  'private-constructor': 'has only private constructors',
};

/** The classes that Spring subclasses: full configuration classes, and those with a `@Lookup` method. */
export const check: Check<JvmProgram> = (program) =>
  program.typesUsing([...CONFIGURATIONS, LOOKUP]).flatMap((type) => problemOf(program, type) ?? []);

function problemOf(program: JvmProgram, type: TypeDecl): Problem | undefined {
  const fullMode = fullModeOf(program, type);
  const found = fullMode ?? type.methods.flatMap((method) => program.annotationsOn(method, [LOOKUP]))[0];
  const obstacle = found && whyNotSubclassable(program, type);
  if (!found || !obstacle) return undefined;
  const { spring, assumption } = springVersionOf(program, program.moduleOf(type));
  const isIdle = interceptedMethodsOf(program, type).length === 0;
  if (isIdle && skipsIdleClasses(spring)) return undefined;
  const purpose = fullMode ? 'a configuration class' : 'a class with a `@Lookup` method';
  return {
    ...verdict(
      `Start-up fails: Spring subclasses ${purpose}, and \`${type.name}\` ${OBSTACLES[obstacle]}.`,
      kotlinDoubt(program, type) ?? (isIdle ? assumption : undefined),
    ),
    ...atAnnotation(found),
    related: [],
    suggestions: [
      cureFor(program, type, obstacle),
      ...(fullMode
        ? [suggest('Set `proxyBeanMethods = false`, and pass beans to `@Bean` methods as parameters')]
        : []),
    ],
  };
}

/** Whether a class with nothing to intercept is left as it is. */
function skipsIdleClasses(spring: string): boolean {
  return atLeast(spring, '6.2.4') || (atLeast(spring, '6.1.18') && !atLeast(spring, '6.2'));
}

function cureFor(program: JvmProgram, type: TypeDecl, obstacle: keyof typeof OBSTACLES): Suggestion {
  if (obstacle === 'private-constructor') {
    const constructors = type.methods.filter(({ kind }) => kind === 'constructor');
    return suggest(
      'Widen the constructor',
      constructors.flatMap((each) => setVisibility(program, each, 'package')),
      'safe',
    );
  }
  if (obstacle !== 'final') return suggest(`Make \`${type.name}\` an ordinary class`);
  const methods = interceptedMethodsOf(program, type).filter(
    (method) => method.owner === type && method.visibility !== 'private',
  );
  const edits = [type, ...methods].flatMap((each) => makeOverridable(program, each));
  const title =
    type.file.language === 'kotlin'
      ? `Make \`${type.name}\` open, or apply the kotlin-spring plugin`
      : `Drop \`final\` from \`${type.name}\``;
  return suggest(title, edits, kotlinDoubt(program, type) ? 'unsafe' : 'safe');
}
