import type { TypeDecl } from '../../../model/declarations.js';
import { compareText } from '../../../support/collections.js';
import { memoize } from '../../../support/memoize.js';
import { entryPointsOf, hostDecoratorOf } from '../handlers.js';
import type { TypeScriptProgram } from '../program.js';
import type { Handler } from './enhancers.js';

/** Nest's handlers, once for each class that serves them, in an order that moving a method does not change. */
export const handlersOf = memoize((program: TypeScriptProgram): Handler[] =>
  program.decoratedClasses().flatMap((controller) => {
    const handlers = program
      .methodsOf(controller)
      .toSorted((a, b) => compareText(a.name, b.name))
      .flatMap((method): Handler[] => {
        const kind = entryPointsOf(program, method).find(({ framework }) => framework === 'NestJS')?.kind;
        return kind && kind !== 'job' && kind !== 'listener' ? [{ controller, method, kind }] : [];
      });
    return handlers.length > 0 && isServed(program, controller) ? handlers : [];
  }),
);

/** A base class is served through its subclasses, where there are any. */
function isServed(program: TypeScriptProgram, type: TypeDecl): boolean {
  return (
    (!type.isAbstract && hostDecoratorOf(program, type) !== undefined) ||
    program.subclassesOf(type).length === 0
  );
}
