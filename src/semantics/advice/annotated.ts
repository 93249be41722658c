import type { AdviceFamily } from '../../frameworks/advice-families.js';
import type { Node } from '../../model/code.js';
import { simpleName } from '../../support/words.js';
import type { FoundAnnotation, JvmProgram } from '../jvm/program.js';
import { elementsOf, enumNameOf } from '../jvm/values.js';
import type { Advice, Propagation, TransactionSettings } from './advice.js';

/** What an annotation says about its advice, whichever container applies it. */
export function adviceFrom(
  program: JvmProgram,
  annotation: FoundAnnotation,
  family: AdviceFamily,
): Omit<Advice, 'container' | 'mechanism'> {
  const transaction = family.bypass === 'transaction' ? transactionOf(program, annotation) : undefined;
  const showsPropagation = transaction && transaction.propagation !== 'REQUIRED';
  const name = simpleName(annotation.written.name);
  return {
    family,
    label: showsPropagation && annotation.isDirect ? `@${name}(${transaction.propagation})` : `@${name}`,
    key: keyOf(program, annotation),
    origin: annotation.written.span,
    annotation,
    transaction,
  };
}

/** Whether the annotation stands on a class, so that nobody picked this method for it. */
export function isClassWide(advice: Advice): boolean {
  return advice.annotation?.on.declares === 'type';
}

/** An attribute's values as text, with constants worked out. */
export function textsOf(program: JvmProgram, value: Node | undefined): string[] {
  return elementsOf(value).map((element) =>
    String(program.constantOf(element) ?? program.textOf(element.span).replace(/\s+/g, '')),
  );
}

function keyOf(program: JvmProgram, { name, written }: FoundAnnotation): string {
  const values = written.args.map((arg) => `${arg.name ?? 'value'}=${textsOf(program, arg.value).join()}`);
  return `${name} ${simpleName(written.name)}(${values.sort().join()})`;
}

const PROPAGATIONS: Propagation[] = [
  'REQUIRES_NEW',
  'NESTED',
  'MANDATORY',
  'SUPPORTS',
  'NOT_SUPPORTED',
  'NEVER',
];

function transactionOf(program: JvmProgram, annotation: FoundAnnotation): TransactionSettings {
  const isStandard = /^(jakarta|javax)\./.test(annotation.name);
  const stated = enumNameOf(annotation.attribute(isStandard ? 'value' : 'propagation'));
  const exceptions = (...attributes: string[]) =>
    attributes
      .flatMap((attribute) => elementsOf(annotation.attribute(attribute)))
      .flatMap((element) => program.classOf(element)?.name ?? textsOf(program, element));
  const readOnly = annotation.attribute('readOnly');
  const manager = isStandard ? undefined : annotation.attribute('value', 'transactionManager');
  return {
    propagation: PROPAGATIONS.find((each) => each === stated) ?? 'REQUIRED',
    manager: textsOf(program, manager)[0] ?? '',
    rollbackFor: exceptions('rollbackFor', 'rollbackForClassName', 'rollbackOn'),
    noRollbackFor: exceptions('noRollbackFor', 'noRollbackForClassName', 'dontRollbackOn'),
    readOnly: readOnly !== undefined && program.constantOf(readOnly) === true,
  };
}
