import { BOXES, COLLECTION_KINDS, OBJECT, STRING } from '../../frameworks/jdk.js';
import type { Argument, Node } from '../../model/code.js';
import type { MethodDecl, ParameterDecl, TypeDecl } from '../../model/declarations.js';
import { sameName } from './overrides.js';
import type { JvmProgram, JvmType } from './program.js';

/** How well an argument suits a parameter, in the order in which the compiler prefers them. */
const FIT = { none: 0, boxedToObject: 1, boxed: 2, object: 3, unknown: 4, subtype: 5, exact: 6 };

const NUMBERS_BY_WIDTH = ['byte', 'short', 'int', 'long', 'float', 'double'];
const BOX_NAMES = new Set(BOXES.values());
const VALUE_SUPERTYPES = /(^|\.)(Serializable|Comparable|CharSequence|Number|Constable)$/;

type Program = Pick<JvmProgram, 'typeOf' | 'resolveType' | 'supertypesOf'>;

interface Candidate {
  method: MethodDecl;
  /** The parameter that receives each argument. */
  receivers: ParameterDecl[];
}

/** The overloads that the arguments can select: one, unless their types are not in view. */
export function chooseOverloads(
  program: Program,
  methods: MethodDecl[],
  args: Argument[],
  seenFrom: JvmType | TypeDecl,
): MethodDecl[] {
  const candidates = methods.flatMap((method) => bindArguments(method, args) ?? []);
  const decl = 'declares' in seenFrom ? seenFrom : seenFrom.decl;
  const mayHaveUnseenOverloads = !decl || program.supertypesOf(decl).some((supertype) => !supertype.decl);
  if (candidates.length < 2 && !mayHaveUnseenOverloads) return candidates.map(({ method }) => method);

  const applicable = candidates
    .map(({ method, receivers }) => ({
      method,
      fits: args.map(({ value }, i) => fitOf(program, value, receivers[i] as ParameterDecl, seenFrom)),
    }))
    .filter(({ fits }) => !fits.includes(FIT.none));
  const plain = applicable.filter(({ method }) => takesExactly(method, args));
  const pool = plain.some(({ fits }) => !fits.includes(FIT.unknown)) ? plain : applicable;
  return pool
    .filter(({ fits }) => !pool.some((other) => beats(other.fits, fits)))
    .map(({ method }) => method);
}

function takesExactly({ parameters }: MethodDecl, args: Argument[]): boolean {
  return parameters.length === args.length && !parameters.some(({ isVariadic }) => isVariadic);
}

/** An unknown fit may turn out to be none at all, so it beats nothing. */
function beats(fits: number[], others: number[]): boolean {
  const differences = fits.map((fit, i) =>
    fit === FIT.unknown && fit !== others[i] ? -1 : fit - (others[i] ?? 0),
  );
  return (
    differences.every((difference) => difference >= 0) && differences.some((difference) => difference > 0)
  );
}

function bindArguments(method: MethodDecl, args: Argument[]): Candidate | undefined {
  const { parameters } = method;
  const variadic = parameters.findIndex(({ isVariadic }) => isVariadic);
  const receivers = args.map(({ name, value }, i) => {
    if (name) return parameters.find((parameter) => parameter.name === name);
    const isTrailingLambda = value.kind === 'function' && i === args.length - 1 && i < parameters.length;
    if (isTrailingLambda && method.owner.file.language === 'kotlin') return parameters.at(-1);
    return parameters[variadic >= 0 ? Math.min(i, variadic) : i];
  });
  const isComplete = parameters.every((it) => it.isOptional || it.isVariadic || receivers.includes(it));
  return isComplete && receivers.every((it) => it !== undefined) ? { method, receivers } : undefined;
}

function fitOf(
  program: Program,
  value: Node,
  parameter: ParameterDecl,
  seenFrom: JvmType | TypeDecl,
): number {
  if (!parameter.type) return FIT.unknown;
  const declared = program.resolveType(parameter.type, seenFrom);
  const given = program.typeOf(value);
  const wanted = (parameter.isVariadic && given?.name !== '[]' ? declared.args[0] : undefined) ?? declared;
  if (value.kind === 'literal' && value.value === null) {
    if (BOXES.has(wanted.name) && !parameter.type.isNullable) return FIT.none;
    return wanted.name === OBJECT ? FIT.object : FIT.subtype;
  }
  if (value.kind === 'function' || value.kind === 'reference') {
    const isNoInterface =
      isValueType(wanted) || COLLECTION_KINDS.has(wanted.name) || wanted.decl?.kind === 'class';
    return isNoInterface ? FIT.none : FIT.unknown;
  }
  return given && !given.variable ? fitOfType(program, given, wanted) : FIT.unknown;
}

function fitOfType(program: Program, given: JvmType, wanted: JvmType): number {
  if (given.name === '[]' && wanted.name === '[]') {
    const [givenElement, wantedElement] = [given.args[0], wanted.args[0]];
    return givenElement && wantedElement ? fitOfType(program, givenElement, wantedElement) : FIT.unknown;
  }
  if (sameName(given.name, wanted.name)) return FIT.exact;
  if (wanted.name === OBJECT) return BOXES.has(given.name) ? FIT.boxedToObject : FIT.object;
  if (isValueType(given)) return fitOfValue(given.name, wanted.name);
  if (isValueType(wanted) || given.name === '[]' || wanted.name === '[]') return FIT.none;
  if (given.decl) {
    const supertypes = program.supertypesOf(given.decl);
    const distance = supertypes.findIndex(({ name }) => sameName(name, wanted.name));
    if (distance >= 0) return FIT.subtype + 1 / (distance + 2);
    const hasUnseenSupertypes = given.decl.kind === 'enum' || supertypes.some(({ decl }) => !decl);
    return hasUnseenSupertypes && !wanted.decl ? FIT.unknown : FIT.none;
  }
  const kinds = COLLECTION_KINDS.get(given.name);
  if (kinds && COLLECTION_KINDS.has(wanted.name)) {
    return kinds.includes(wanted.name) ? FIT.subtype + 1 / (kinds.indexOf(wanted.name) + 2) : FIT.none;
  }
  // A generated class is out of view and may still implement one of the project's types.
  return wanted.decl && given.name.startsWith('java.') ? FIT.none : FIT.unknown;
}

function fitOfValue(given: string, wanted: string): number {
  if (BOXES.get(given) === wanted) return FIT.boxed;
  if (VALUE_SUPERTYPES.test(wanted)) return BOXES.has(given) ? FIT.boxed : FIT.subtype;
  const primitive = [...BOXES].find(([, box]) => box === given)?.[0] ?? given;
  if (primitive === wanted) return FIT.boxed;
  const from = NUMBERS_BY_WIDTH.indexOf(primitive === 'char' ? 'short' : primitive);
  const widening = NUMBERS_BY_WIDTH.indexOf(wanted) - from;
  if (from < 0 || widening <= 0) return FIT.none;
  return primitive === given ? FIT.subtype + 1 / (widening + 1) : FIT.boxedToObject;
}

/** Types whose supertypes are all known and which have no subtypes. */
export function isValueType({ name }: JvmType): boolean {
  return name === STRING || BOXES.has(name) || BOX_NAMES.has(name);
}
