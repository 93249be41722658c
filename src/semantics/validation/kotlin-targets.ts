import {
  KOTLIN_ANNOTATES_FIELD_SINCE,
  KOTLIN_DEFAULT_TARGET_FLAG,
  KOTLIN_TYPE_ANNOTATIONS_FLAG,
} from '../../frameworks/bean-validation.js';
import type { FieldDecl, TypeDecl } from '../../model/declarations.js';
import { atLeast } from '../../support/version.js';
import type { JvmProgram } from '../jvm/program.js';
import { attributeOf, elementsOf, enumNameOf } from '../jvm/values.js';
import type { Constraint, Mark } from './constraints.js';

/** Where Kotlin puts an annotation that the validator looks for on the field or the getter. */
export interface Landing {
  on: 'constructor parameter' | 'property' | 'setter';
  /** The compiler's version decides, and the build does not show it. */
  isAssumed?: boolean;
}

const STATED_LANDINGS: Record<string, Landing['on']> = {
  param: 'constructor parameter',
  property: 'property',
  set: 'setter',
  setparam: 'setter',
};

/** Undefined when it reaches the field or getter. */
export function landingOf(
  program: JvmProgram,
  field: FieldDecl,
  mark: Mark | Constraint,
): Landing | undefined {
  const { useSite } = mark.annotation;
  if (useSite) return STATED_LANDINGS[useSite] && { on: STATED_LANDINGS[useSite] };
  const targets = targetsOf('custom' in mark ? mark.custom : undefined);
  const isOnParameter = field.parameter !== undefined && targets.includes('VALUE_PARAMETER');
  if (targets.includes('PROPERTY')) return { on: isOnParameter ? 'constructor parameter' : 'property' };
  if (!isOnParameter) return undefined;
  const { version, compilerArguments } = kotlinOf(program, field.owner);
  const mode = compilerArguments.findLast((each) => each.startsWith(`${KOTLIN_DEFAULT_TARGET_FLAG}=`));
  const reachesField = mode
    ? mode.endsWith('=param-property')
    : atLeast(version ?? '0', KOTLIN_ANNOTATES_FIELD_SINCE);
  return reachesField ? undefined : { on: 'constructor parameter', isAssumed: !mode && !version };
}

/** Of the targets that compete for an annotation on a property, those that its declaration allows. */
function targetsOf(custom: TypeDecl | undefined): string[] {
  const stated = custom?.annotations.find(({ name }) => name.endsWith('Target'));
  const isKotlin = custom?.file.language === 'kotlin';
  if (!stated) return ['VALUE_PARAMETER', 'FIELD', ...(isKotlin ? ['PROPERTY'] : [])];
  return elementsOf(attributeOf(stated, 'value', 'allowedTargets'))
    .map((node) => enumNameOf(node) ?? '')
    .map((name) => (name === 'PARAMETER' ? 'VALUE_PARAMETER' : name));
}

/** Whether `List<@NotBlank String>` reaches the class file; undefined when there is no build to tell. */
export function emitsTypeAnnotations(program: JvmProgram, type: TypeDecl): boolean | undefined {
  const { version, compilerArguments } = kotlinOf(program, type);
  return compilerArguments.includes(KOTLIN_TYPE_ANNOTATIONS_FLAG) || (version ? false : undefined);
}

export function kotlinOf(program: JvmProgram, type: TypeDecl) {
  const { version, compilerArguments } = program.moduleOf(type).jvm.kotlin;
  return { version: program.config.frameworks.kotlin ?? version, compilerArguments };
}

/** `field`, unless the property has none or the annotation may not stand on one. */
export function useSiteFor(field: FieldDecl, mark?: Mark | Constraint): 'field' | 'get' {
  const custom = mark && 'custom' in mark ? mark.custom : undefined;
  const hasField = !field.isAbstract && field.owner.kind !== 'interface';
  return hasField && targetsOf(custom).includes('FIELD') ? 'field' : 'get';
}
