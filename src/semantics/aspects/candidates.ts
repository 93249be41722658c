import { STEREOTYPES } from '../../frameworks/spring-beans.js';
import type { TypeDecl } from '../../model/declarations.js';
import { memoize } from '../../support/memoize.js';
import { literally } from '../../support/words.js';
import type { JvmProgram } from '../jvm/program.js';
import { beanMethodsIn, productsOf } from '../spring/beans.js';
import { xmlElementsOf } from '../spring/xml.js';
import type { Advisor } from './advisor.js';
import { foldPointcut, isExact, type Leaf, type TypePattern } from './pointcut.js';
import { annotationsRequiredBy } from './selection.js';
import { packagePrefixOf } from './type-matcher.js';

/** A way to list types, with a rank for how many files it parses: an annotation, a package, or every bean. */
interface Search {
  cost: number;
  run(): TypeDecl[];
}

/** The types whose methods, or whose subtypes' methods, the advisor may match. */
export function candidatesFor(program: JvmProgram, { pointcut, module }: Advisor): TypeDecl[] {
  const everyBean: Search = { cost: 3, run: () => allBeans(program) };
  const cheapest = (parts: Search[]) => parts.reduce((a, b) => (b.cost < a.cost ? b : a), everyBean);
  const union = (parts: Search[]): Search => {
    const distinct = [...new Set(parts)];
    let found: TypeDecl[] | undefined;
    const run = () => (found ??= [...new Set(distinct.flatMap((part) => part.run()))]);
    return { cost: Math.max(0, ...parts.map(({ cost }) => cost)), run };
  };

  function byType(pattern: TypePattern | undefined): Search {
    if (pattern?.kind === 'annotated') return byType(pattern.type);
    if (pattern && 'parts' in pattern)
      return (pattern.kind === 'or' ? union : cheapest)(pattern.parts.map(byType));
    if (pattern?.kind !== 'name') return everyBean;
    const { name } = pattern;
    if (isExact(name)) {
      const named = program.typeNamed(name, module);
      return { cost: 1, run: () => (named ? [named] : program.subtypesOf(name)) };
    }
    const prefix = packagePrefixOf(name);
    if (!prefix) return everyBean;
    // A library package is reached through the classes that import from it.
    const mention = program.isProjectPackage(prefix)
      ? new RegExp(`package\\s+${literally(prefix)}`)
      : undefined;
    return { cost: 2, run: () => program.typesWhere((text) => mention?.test(text) ?? text.includes(prefix)) };
  }

  function byLeaf(leaf: Leaf): Search {
    const annotations = annotationsRequiredBy(leaf);
    if (annotations.length > 0) return { cost: 1, run: () => program.typesUsing(annotations) };
    if (leaf.kind === 'unknown') return union([]);
    if (leaf.kind === 'execution') return byType(leaf.declaringType);
    return 'type' in leaf && typeof leaf.type !== 'string' ? byType(leaf.type) : everyBean;
  }

  return foldPointcut(pointcut, { leaf: byLeaf, and: cheapest, or: union, not: () => everyBean }).run();
}

const allBeans = memoize((program: JvmProgram): TypeDecl[] => [
  ...program.typesUsing(STEREOTYPES),
  ...beanMethodsIn(program).flatMap((method) => productsOf(program, method)),
  ...program.workspace.modules.flatMap((module) =>
    xmlElementsOf(module).flatMap(
      ({ attributes }) => program.typeNamed(attributes.class ?? '', module) ?? [],
    ),
  ),
]);
