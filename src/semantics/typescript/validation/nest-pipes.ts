import { VALIDATION_PIPES } from '../../../frameworks/class-validator.js';
import { NEST_COMMON } from '../../../frameworks/nest-wiring.js';
import type { TypeDecl } from '../../../model/declarations.js';
import { contains } from '../../../model/span.js';
import { nodesOfKind } from '../../../model/walk.js';
import { bind } from '../code/calls.js';
import { argsOf } from '../code/evaluator.js';
import { classIn, libraryBaseOf } from '../nest/expressions.js';
import type { Enhancer } from '../nest/global-enhancers.js';
import type { TypeScriptProgram } from '../program.js';
import { isExport, UNDEFINED, UNKNOWN, type Expression, type Value } from '../values.js';
import type { Validator } from './input.js';
import { optionIn, validatorOptionsIn } from './options.js';
import { validateCallsOf } from './validate-calls.js';

/** What a pipe does about constraints. An empty reading means nothing. */
export interface PipeReading {
  validator?: Validator;
  /** Whether it may validate a value whatever type the compiler recorded for it. */
  isUnpredictable?: boolean;
  /** Whether it is written from scratch, and so may return anything. */
  isProjectCode?: boolean;
}

export function readPipe(program: TypeScriptProgram, { value, span }: Enhancer): PipeReading {
  const type = classIn(value);
  const base = libraryBaseOf(program, value);
  const isArrayPipe = base !== undefined && isExport(base, NEST_COMMON, 'ParseArrayPipe');
  if (!base || !(isArrayPipe || VALIDATION_PIPES.some(({ from, name }) => isExport(base, from, name)))) {
    if (type && !base) return { ...readOwnPipe(program, type, value), isProjectCode: true };
    return { isUnpredictable: !base || !isExport(base, NEST_COMMON) };
  }
  const options = optionsGivenBy(program, value);
  const target = optionIn(program, options, isArrayPipe ? 'items' : 'expectedType');
  if (isArrayPipe && target.kind !== 'type') return { isUnpredictable: target.kind !== 'constant' };
  const override = type && overrideIn(program, type);
  const validator: Validator = {
    name: type?.name ?? base.name,
    span,
    options: validatorOptionsIn(program, options, optionIn(program, options, 'transformOptions')),
    needsType: true,
    creation: value.kind === 'instance' && !type ? value.node : undefined,
    override,
    target: classIn(target),
  };
  return { validator, isUnpredictable: /metatype|toValidate|expectedType|isArray/.test(override ?? '') };
}

/** What reaches the library's constructor through the `super(...)` calls of the project's subclasses. */
function optionsGivenBy(program: TypeScriptProgram, pipe: Value): Value {
  const type = classIn(pipe);
  let args: Expression[] = pipe.kind === 'instance' ? pipe.args : [];
  for (const { methods } of type ? program.hierarchyOf(type) : []) {
    const constructor = methods.find(({ kind, body }) => kind === 'constructor' && body);
    if (!constructor?.body) continue;
    const call = nodesOfKind(constructor.body.root, 'call').find(({ callee }) => callee.kind === 'super');
    if (!call) return UNKNOWN;
    args = argsOf(call, bind(program.evaluator, { kind: 'function', code: constructor }, args));
  }
  return args[0] ? program.evaluate(args[0]) : UNDEFINED;
}

function overrideIn(program: TypeScriptProgram, type: TypeDecl): string {
  const overridden = ['transform', 'toValidate'].flatMap((name) => program.memberNamed(type, name) ?? []);
  return overridden.map(({ span }) => program.textOf(span)).join('\n');
}

/** A pipe written from scratch; the one in Nest's manual validates by `metatype`, just as the built-in one does. */
function readOwnPipe(program: TypeScriptProgram, type: TypeDecl, pipe: Value): PipeReading {
  const hierarchy = program.hierarchyOf(type);
  const text = hierarchy.map(({ span }) => program.textOf(span)).join('\n');
  const call = validateCallsOf(program).find((it) =>
    hierarchy.some(({ span }) => contains(span, it.call.span)),
  );
  const isConfigured = pipe.kind === 'instance' && pipe.args.length > 0;
  if (!call || isConfigured || !text.includes('metatype')) {
    const imports = type.file.imports.map(({ from }) => from).join(' ');
    return {
      isUnpredictable: isConfigured || /valid|metatype|schema|\b(zod|joi|ajv|yup)\b/i.test(text + imports),
    };
  }
  const options = { ...call.validator.options, validateCustomDecorators: undefined };
  return {
    validator: { ...call.validator, name: type.name, options, needsType: true },
    isUnpredictable: text.includes('isArray'),
  };
}
