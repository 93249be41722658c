import { memoize } from '../../support/memoize.js';
import type { Module } from '../../workspace/workspace.js';
import type { JvmProgram } from '../jvm/program.js';
import { beanMethodsIn, beanNamesOf } from '../spring/beans.js';
import { xmlElementsOf } from '../spring/xml.js';

const PRIMARY = 'org.springframework.context.annotation.Primary';

interface Manager {
  names: string[];
  isPrimary: boolean;
}

/** An unnamed manager is the primary or only one, which may be the very one that the other side names. */
export function isSameManager(program: JvmProgram, one: string, other: string): boolean {
  if (one === other) return true;
  const managers = managersIn(program);
  if (one && other) return managers.some(({ names }) => names.includes(one) && names.includes(other));
  const named = one || other;
  const defaults = managers.length === 1 ? managers : managers.filter(({ isPrimary }) => isPrimary);
  if (defaults.length === 0) return named === 'transactionManager';
  return defaults.some(({ names }) => names.includes(named));
}

const managersIn = memoize((program: JvmProgram): Manager[] => [
  ...beanMethodsIn(program)
    .filter(({ returnType }) => returnType?.name.endsWith('TransactionManager'))
    .map((method) => ({
      names: beanNamesOf(program, method),
      isPrimary: program.annotationsOn(method, [PRIMARY]).length > 0,
    })),
  ...program.workspace.modules.filter(({ build }) => build !== 'npm').flatMap(managersInXml),
]);

function managersInXml(module: Module): Manager[] {
  const elements = xmlElementsOf(module);
  const aliases = elements.filter(({ name }) => name === 'alias').map(({ attributes }) => attributes);
  return elements
    .filter(({ name, attributes }) => name === 'bean' && attributes.class?.endsWith('TransactionManager'))
    .map(({ attributes: { id = '', name = '', primary } }) => {
      const own = `${id} ${name}`.split(/[\s,;]+/).filter(Boolean);
      const aliased = aliases.flatMap((each) => (own.includes(each.name ?? '') ? (each.alias ?? []) : []));
      return { names: [...own, ...aliased], isPrimary: primary === 'true' };
    });
}
