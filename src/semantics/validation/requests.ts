import type { Annotation, Declaration } from '../../model/declarations.js';
import type { JvmProgram } from '../jvm/program.js';
import type { Application } from '../spring/applications.js';
import type { Site } from './beans.js';
import { nameOf } from './constraints.js';
import { compareByName } from './declarations.js';
import { visitOfClass } from './graph.js';
import { DEFAULT } from './groups.js';
import { checkedBy, type Operation } from './mechanisms.js';
import { methodConstraints } from './method-constraints.js';
import { operationsIn } from './operations.js';
import { propertiesBindingsIn } from './properties.js';
import { constraintPasses } from './roots.js';

/** An annotation that asks Spring for validation, and that has something to check. */
export interface Request {
  annotation: Annotation;
  on: Declaration;
  /** What it would check. */
  labels: string[];
  /** Only a validating proxy can serve it. */
  needsProxy: boolean;
}

export function requestsIn(program: JvmProgram, { modules }: Application): Request[] {
  const byProperties = propertiesBindingsIn(program).flatMap(({ type, validated }) =>
    validated
      ? request(validated.written, validated.on, visitOfClass(program, type, [DEFAULT]).selected)
      : [],
  );
  return [...operationsIn(program).flatMap((operation) => requestsOf(program, operation)), ...byProperties]
    .filter(({ on, labels }) => labels.length > 0 && modules.includes(program.moduleOf(on)))
    .sort((a, b) => compareByName(a.on, b.on));
}

function request(annotation: Annotation, on: Declaration, sites: Site[]): Request {
  const labels = sites.map((site) => `\`@${nameOf(site.constraint)}\` on \`${site.on.name}\``);
  return { annotation, on, labels, needsProxy: false };
}

function requestsOf(program: JvmProgram, operation: Operation): Request[] {
  const { inputs, methodValidation, classValidated, method, bean } = operation;
  const resolved = inputs.flatMap((input) =>
    constraintPasses(program, operation, input).flatMap((pass) =>
      pass.mechanism === 'resolver' && pass.source
        ? [request(pass.source, input.declaration, checkedBy(program, [pass]))]
        : [],
    ),
  );
  const checks = (methodValidation ? methodConstraints(program, method, bean) : []).filter(
    ({ mark }) => !resolved.some(({ annotation }) => annotation === mark.annotation),
  );
  const labels = checks.map(({ label }) => label);
  if (classValidated)
    return [
      ...resolved,
      { annotation: classValidated.written, on: classValidated.on, labels, needsProxy: true },
    ];
  return [
    ...resolved,
    ...checks.map(({ mark, parameter, label }) => ({
      annotation: mark.annotation,
      on: parameter ?? method,
      labels: [label],
      needsProxy: false,
    })),
  ];
}
