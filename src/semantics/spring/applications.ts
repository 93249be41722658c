import {
  BOOT_APPLICATION,
  COMPONENT_SCAN,
  CONTEXT_CLASSES,
  ENABLE_AUTO_CONFIGURATION,
  WEB_INITIALIZER,
} from '../../frameworks/spring-beans.js';
import type { TypeDecl } from '../../model/declarations.js';
import type { Span } from '../../model/span.js';
import { memoize } from '../../support/memoize.js';
import type { Module } from '../../workspace/workspace.js';
import type { JvmProgram } from '../jvm/program.js';
import { codeMentions, sourcesIn } from './mentions.js';
import { xmlElementsOf } from './xml.js';

export interface Application {
  /** The class that starts it; absent when web.xml does. */
  main?: TypeDecl;
  /** Where it is declared. */
  span: Span;
  module: Module;
  /** Its own module and those that it depends on. */
  modules: Module[];
  /** Whether Boot's auto-configuration runs. */
  isBoot: boolean;
  /** False for a lone file. Its jars are never in view: see `module.dependenciesComplete`. */
  isWhollyInView: boolean;
}

const BOOT_ENTRIES = [BOOT_APPLICATION, ENABLE_AUTO_CONFIGURATION];

export const applicationsIn = memoize((program: JvmProgram): Application[] => {
  const boot = program
    .typesUsing(BOOT_ENTRIES)
    .filter((type) => type.kind !== 'annotation' && isBootEntry(program, type))
    .map((main) => application(program, program.moduleOf(main), main.nameSpan, main, true));
  const unclaimed = program.workspace.modules.filter(
    (module) => module.build !== 'npm' && !boot.some(({ modules }) => modules.includes(module)),
  );
  return [...boot, ...unclaimed.flatMap((module) => plainApplication(program, module) ?? [])];
});

/** The applications that have the module on their class path; none for a library. */
export function applicationsOf(program: JvmProgram, module: Module): Application[] {
  return applicationsIn(program).filter(({ modules }) => modules.includes(module));
}

/** A library's configuration class may carry `@EnableAutoConfiguration` too, but it starts nothing. */
function isBootEntry(program: JvmProgram, type: TypeDecl): boolean {
  const has = (name: string) => program.annotationsOn(type, [name]).length > 0;
  if (has(BOOT_APPLICATION)) return true;
  return (
    has(ENABLE_AUTO_CONFIGURATION) &&
    has(COMPONENT_SCAN) &&
    /\b(SpringApplication|runApplication)/.test(type.file.text)
  );
}

const STARTS_CONTEXT = new RegExp(`\\b(${CONTEXT_CLASSES.join('|')})\\s*\\(`);

function plainApplication(program: JvmProgram, module: Module): Application | undefined {
  if (!program.importsFrom(module, 'org.springframework')) return undefined;
  const starter = sourcesIn(program, [module]).find(
    ({ text }) =>
      codeMentions(text, WEB_INITIALIZER) || (STARTS_CONTEXT.test(text) && /\bmain\s*\(/.test(text)),
  );
  const main = starter && program.fileOf({ span: { file: starter.path, start: 0, end: 0 } }).types[0];
  if (main) return application(program, module, main.nameSpan, main, false);
  const loader = xmlElementsOf(module).find(
    ({ name, text }) =>
      /^(listener|servlet)-class$/.test(name) && /ContextLoaderListener|DispatcherServlet/.test(text),
  );
  return loader && application(program, module, loader.span, undefined, false);
}

function application(
  program: JvmProgram,
  module: Module,
  span: Span,
  main: TypeDecl | undefined,
  isBoot: boolean,
): Application {
  const isLoneFile = module.build === 'none' && sourcesIn(program, [module]).length < 2;
  return { main, span, module, modules: [module, ...module.dependsOn], isBoot, isWhollyInView: !isLoneFile };
}
