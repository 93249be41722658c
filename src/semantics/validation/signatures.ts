import { CONFIGURATION_PROPERTIES, VALIDATED } from '../../frameworks/spring-validation.js';
import type { Declaration, MethodDecl, ParameterDecl, TypeDecl } from '../../model/declarations.js';
import { hasModifier } from '../../model/walk.js';
import type { FoundAnnotation, JvmProgram } from '../jvm/program.js';
import { perProgram } from '../spring/per-program.js';
import { groupsIn, type Group } from './groups.js';
import { setupOf } from './setup.js';
import { mergeValues, valueOf, type Value } from './values.js';

/** A bean's method together with all that it inherits from the declarations it overrides. */
export interface Signature {
  bean: TypeDecl;
  method: MethodDecl;
  /** The method, then what it overrides. */
  declarations: MethodDecl[];
  parameters: Parameter[];
  result: Value;
}

export interface Parameter {
  declaration: ParameterDecl;
  /** The declaration, then its counterparts in the overridden methods. */
  declarations: ParameterDecl[];
  value: Value;
}

export function signatureOf(program: JvmProgram, method: MethodDecl, bean: TypeDecl): Signature {
  const overridden = program.overriddenBy(method, bean);
  const declared = ({ annotations, type }: ParameterDecl) => valueOf(program, annotations, type, bean);
  const returned = ({ annotations, returnType }: MethodDecl) =>
    valueOf(program, annotations, returnType, bean);
  const parameters = method.parameters.map((declaration, index) => {
    const inherited = overridden.flatMap((each) => each.parameters[index] ?? []);
    return {
      declaration,
      declarations: [declaration, ...inherited],
      value: mergeValues(declared(declaration), inherited.map(declared)),
    };
  });
  const result = mergeValues(returned(method), overridden.map(returned));
  return { bean, method, declarations: [method, ...overridden], parameters, result };
}

/** Whether the method overrides one outside the source, such as a generated API, whose annotations are unknown. */
export function overridesUnseen({ method, declarations }: Signature): boolean {
  const overrides =
    hasModifier(method, 'override') || method.annotations.some(({ name }) => name === 'Override');
  return overrides && declarations.length === 1;
}

/** The first of the annotations on these declarations. */
export function firstOn(
  program: JvmProgram,
  declarations: readonly Declaration[],
  names: readonly string[],
): FoundAnnotation | undefined {
  for (const declaration of declarations) {
    const [found] = program.annotationsOn(declaration, names);
    if (found) return found;
  }
  return undefined;
}

/** The `@Validated` that gives the bean a validating proxy. Boot leaves configuration properties to its binder. */
export const classValidatedOf = perProgram((program, bean: TypeDecl): FoundAnnotation | undefined => {
  const hierarchy = program.hierarchyOf(bean);
  const found = firstOn(program, hierarchy, [VALIDATED]);
  if (!found || !setupOf(program, bean).version) return undefined;
  return program.annotationsOn(bean, [CONFIGURATION_PROPERTIES]).length > 0 ? undefined : found;
});

/** The `@Validated` that picks the groups of method validation: the method's, else the class's. */
export function groupSourceOf(
  program: JvmProgram,
  { bean, declarations }: Signature,
): FoundAnnotation | undefined {
  return firstOn(program, declarations, [VALIDATED]) ?? classValidatedOf(program, bean);
}

export function groupsOf(program: JvmProgram, validated: FoundAnnotation | undefined): Group[] {
  return groupsIn(program, validated?.attribute('value'));
}
