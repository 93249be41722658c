import type { Annotation, Member, TypeDecl } from '../../src/model/declarations.js';
import type { Problem } from '../../src/model/finding.js';
import { decoratedCallablesOf, ownAdviceOf } from '../../src/semantics/typescript/advice/members.js';
import { type BareInstance, bareInstancesIn } from '../../src/semantics/typescript/advice/unmanaged.js';
import {
  applierOf,
  basisNote,
  code,
  labelsOf,
  nameOf,
  NEVER_CALLED,
  sentences,
} from '../../src/semantics/typescript/advice/wording.js';
import { entryPointsOf } from '../../src/semantics/typescript/handlers.js';
import { registrationOf } from '../../src/semantics/typescript/nest/providers.js';
import type { TypeScriptProgram } from '../../src/semantics/typescript/program.js';
import { manual } from '../../src/suggestions/graded.js';
import { listed } from '../../src/support/words.js';
import type { Check } from '../rule.js';

/** A decorator that does something only on an instance in Nest's container. */
interface Discovered {
  member: Member;
  written: Annotation;
  kind: 'job' | 'listener' | 'advice';
}

export const check: Check<TypeScriptProgram> = (program) => {
  const bare = bareInstancesIn(program);
  const built = new Set(bare.map(({ type }) => type));
  return [
    ...bare.map((instance) => bareProblem(program, instance)),
    ...program.decoratedClasses().flatMap((type) => {
      const discovered = discoveredIn(program, type).filter(
        ({ kind }) => kind !== 'advice' || !built.has(type),
      );
      return registrationProblem(program, type, discovered) ?? [];
    }),
  ];
};

function discoveredIn(program: TypeScriptProgram, type: TypeDecl): Discovered[] {
  return decoratedCallablesOf(type)
    .filter((member) => !member.isStatic)
    .flatMap((member): Discovered[] => [
      ...entryPointsOf(program, member).flatMap(({ kind, effect }) =>
        kind === 'job' || kind === 'listener' ? [{ member, written: effect.written, kind }] : [],
      ),
      ...ownAdviceOf(program, member)
        .filter(({ mechanism }) => mechanism === 'instance')
        .map(({ written }) => ({ member, written, kind: 'advice' as const })),
    ]);
}

function registrationProblem(
  program: TypeScriptProgram,
  type: TypeDecl,
  discovered: Discovered[],
): Problem | undefined {
  if (discovered.length === 0) return undefined;
  const { status, requestScopedBy } = registrationOf(program, type);
  const isMissing = status === 'unregistered';
  const [first, ...others] = discovered.filter(
    ({ kind }) => isMissing || (requestScopedBy && kind === 'job'),
  );
  if (!first) return undefined;
  const consequence = `${nameOf(first.member)} ${first.kind === 'advice' ? `never gets ${labelsOf(program, [first.written])}` : NEVER_CALLED[first.kind]}`;
  const related = others.map(({ written }) => ({ span: written.span, message: 'lost too' }));
  const shared = { severity: 'error', span: first.written.span, owner: first.member } as const;
  if (isMissing || !requestScopedBy) {
    return {
      ...shared,
      message: `${consequence}: NestJS looks for the decorator only on its own instances, and no module of the application provides ${nameOf(type)}.`,
      subject: 'not a provider',
      related,
      suggestions: [
        manual(`Add ${nameOf(type)} to the ${code('providers')} of a module that the application imports`),
      ],
    };
  }
  const cause =
    requestScopedBy.type === type ? '' : `, because it depends on ${nameOf(requestScopedBy.type)}`;
  return {
    ...shared,
    message: `${consequence}: ${nameOf(type)} is request-scoped${cause}, so there is no instance at start-up to schedule.`,
    subject: 'request scope',
    related: [{ span: requestScopedBy.span, message: 'the request scope comes from here' }, ...related],
    suggestions: [
      manual(
        `Move ${nameOf(first.member)} to a provider with the default scope, and get what it needs with ${code('ModuleRef.resolve')}`,
      ),
    ],
  };
}

function bareProblem(program: TypeScriptProgram, { source, kind, owner, type, uses }: BareInstance): Problem {
  const [{ advice }] = uses;
  const callees = [...new Set(uses.map(({ callee }) => callee))];
  const how = {
    new: `is built with ${code('new')}`,
    injected: 'is injected plainly',
    resolved: 'is resolved plainly',
  }[kind];
  const cure =
    advice.framework === 'LoopBack'
      ? `Get ${nameOf(type)} from the context with ${code('{ asProxyWithInterceptors: true }')}`
      : `Use the ${nameOf(type)} that ${advice.mechanism === 'proxy' ? 'stands behind the proxy' : 'the container injects'}`;
  return {
    severity: advice.basis === 'assumed' ? 'warning' : 'error',
    message: sentences(
      `${listed(callees.map(nameOf))} ${callees.length > 1 ? 'run' : 'runs'} without ${labelsOf(
        program,
        uses.map((use) => use.advice.written),
      )}: this ${nameOf(type)} ${how}, and the advice is applied by ${applierOf(advice)}.`,
      basisNote(advice),
    ),
    span: source.span,
    owner,
    subject: type.name,
    related: uses.map(({ call }) => ({ span: call.node.span, message: 'called without the advice' })),
    suggestions: [manual(cure)],
  };
}
