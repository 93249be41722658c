import { SWITCHES, type SpringFamily } from '../../frameworks/spring-switches.js';
import type { Annotation, TypeDecl } from '../../model/declarations.js';
import type { Span } from '../../model/span.js';
import type { Module } from '../../workspace/workspace.js';
import type { JvmProgram } from '../jvm/program.js';
import { enumNameOf } from '../jvm/values.js';
import { perProgram } from './per-program.js';
import { isSpringElement, xmlElementsOf } from './xml.js';

/** An `@Enable...` annotation or its XML counterpart. */
export interface Switch {
  span: Span;
  module: Module;
  /** The class that carries it, unless it stands in XML. */
  on?: TypeDecl;
  written?: Annotation;
  /** The attribute that leaves this family off, as `securedEnabled` does by default. */
  missingFlag?: string;
  isAspectJMode: boolean;
  proxyTargetClass: boolean;
  exposeProxy: boolean;
}

/** Every switch for the family in the workspace, whichever application loads it. */
export const switchesFor = perProgram((program, family: SpringFamily): Switch[] => [
  ...annotationSwitches(program, family),
  ...program.workspace.modules.flatMap((module) =>
    module.build === 'npm' ? [] : xmlSwitches(module, family),
  ),
]);

function annotationSwitches(program: JvmProgram, family: SpringFamily): Switch[] {
  return SWITCHES[family].annotations.flatMap(({ name, flag }) =>
    program
      .typesUsing([name])
      .filter(({ kind }) => kind !== 'annotation')
      .flatMap((on) => program.annotationsOn(on, [name]).map((found) => ({ on, found })))
      .map(({ on, found }) => {
        // A value that cannot be worked out counts as true, which is what people write an attribute for.
        const isSet = (attribute: string, byDefault = false) => {
          const value = found.attribute(attribute);
          return value ? program.constantOf(value) !== false : byDefault;
        };
        return {
          span: found.written.span,
          module: program.moduleOf(on),
          on,
          written: found.isDirect ? found.written : undefined,
          missingFlag: flag && !isSet(flag.attribute, flag.byDefault) ? flag.attribute : undefined,
          isAspectJMode: enumNameOf(found.attribute('mode')) === 'ASPECTJ',
          proxyTargetClass: isSet('proxyTargetClass'),
          exposeProxy: isSet('exposeProxy'),
        };
      }),
  );
}

function xmlSwitches(module: Module, family: SpringFamily): Switch[] {
  return SWITCHES[family].xml.flatMap(({ namespace, element, flag }) =>
    xmlElementsOf(module)
      .filter((each) => isSpringElement(each, namespace, element))
      .map(({ attributes, span }) => {
        const isSet = (attribute: string, byDefault = false) => {
          const value = attributes[attribute];
          return value === undefined ? byDefault : value !== 'false' && value !== 'disabled';
        };
        return {
          span,
          module,
          missingFlag: flag && !isSet(flag.attribute, flag.byDefault) ? flag.attribute : undefined,
          isAspectJMode: attributes.mode === 'aspectj',
          proxyTargetClass: isSet('proxy-target-class'),
          exposeProxy: isSet('expose-proxy'),
        };
      }),
  );
}
