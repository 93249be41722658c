import { familyOf } from '../../frameworks/advice-families.js';
import type { MethodDecl, TypeDecl } from '../../model/declarations.js';
import { uniqueBy } from '../../support/collections.js';
import type { Advice, AdviceSource } from '../advice/advice.js';
import { adviceFrom } from '../advice/annotated.js';
import type { JvmProgram } from '../jvm/program.js';
import { isWoven } from '../spring/proxying.js';
import type { Advisor } from './advisor.js';
import { advisorsIn, advisorsReaching, selectionBy } from './advisors.js';
import { candidatesFor } from './candidates.js';

/** The advice that the project's own aspects and advisors add. */
export const aspectAdvice: AdviceSource = {
  advisedTypes: (program) => advisorsIn(program).flatMap((advisor) => candidatesFor(program, advisor)),
  adviceOn: (program, method, bean) =>
    uniqueBy(
      advisorsReaching(program, bean).flatMap((advisor) => adviceBy(program, advisor, method, bean) ?? []),
      ({ key }) => key,
    ),
};

function adviceBy(
  program: JvmProgram,
  advisor: Advisor,
  method: MethodDecl,
  bean: TypeDecl,
): Advice | undefined {
  const selection = selectionBy(program, advisor, method, bean);
  if (!selection) return undefined;
  const { annotation, isChosen } = selection;
  const isOutOfReach = method.isStatic || method.visibility === 'private';
  if (isOutOfReach && annotation?.on !== method) return undefined;

  const mechanism = advisor.method && isWoven(program, advisor.module, 'aspects') ? 'woven' : 'proxy';
  const { label, origin } = advisor;
  const applied = { container: 'spring', mechanism, label, key: label, origin } as const;
  if (advisor.transactionFor) {
    const transaction = advisor.transactionFor(method);
    const family = familyOf('transactions');
    return transaction && { ...applied, family, label: `${label} (${transaction.propagation})`, transaction };
  }
  // Messages name the label anyway, unless an annotation takes its place.
  const effect = annotation && !label.startsWith('@') ? `\`${label}\`` : 'its advice';
  const family = { ...familyOf('aspects'), effect };
  // Several advice methods that answer one annotation are one piece of advice to its user.
  return annotation
    ? { ...applied, ...adviceFrom(program, annotation, family) }
    : { ...applied, family, isSweeping: !isChosen };
}
