import {
  BOOT_APPLICATION,
  CONTEXT_CLASSES,
  ENABLE_AUTO_CONFIGURATION,
  WEB_INITIALIZER,
} from '../../frameworks/spring-beans.js';
import type { TypeDecl } from '../../model/declarations.js';
import type { Span } from '../../model/span.js';
import { memoize } from '../../support/memoize.js';
import type { Module } from '../../workspace/workspace.js';
import type { JvmProgram } from '../jvm/program.js';
import { codeMentions, sourcesIn, typesAnnotatedWith } from './mentions.js';
import { perProgram } from './per-program.js';
import { xmlElementsOf } from './xml.js';

export interface Application {
  /** The class that starts it; absent when web.xml does. */
  main?: TypeDecl;
  /** Where it is declared. */
  span: Span;
  module: Module;
  /** Its own module and those that it depends on. */
  modules: Module[];
  /** Whether Spring Boot launches it. */
  isBoot: boolean;
  /** Whether Boot's auto-configuration runs, or may. */
  autoConfigures: boolean;
  /** False for a lone file. Its jars are never in view: see `module.dependenciesComplete`. */
  isWhollyInView: boolean;
}

const BOOT_LAUNCHES = [
  'SpringApplication.run(',
  'SpringApplication(',
  'SpringApplicationBuilder(',
  'runApplication<',
];
const STARTS_CONTEXT = new RegExp(`\\b(${CONTEXT_CLASSES.join('|')})\\s*\\(`);
const MAIN_METHOD = /\b(void|fun)\s+main\s*\(/;

export const applicationsIn = memoize((program: JvmProgram): Application[] => {
  // The annotation is inherited, so a subclass is an application of its own.
  const annotated = [
    ...new Set(
      typesAnnotatedWith(program, [BOOT_APPLICATION]).flatMap((type) => [type, ...program.subtypesOf(type)]),
    ),
  ].filter(({ isAbstract }) => !isAbstract);
  const modules = program.workspace.modules.filter(({ build }) => build !== 'npm');
  const launchers = sourcesIn(program, modules)
    .filter(
      ({ text }) =>
        launchesBoot(text) && !annotated.some(({ name }) => text.split(/[^\p{L}\p{N}_$]+/u).includes(name)),
    )
    .flatMap((source) => program.parse(source)?.types[0] ?? []);
  const boot = [...annotated, ...launchers].map((main) => application(program, main.nameSpan, true, main));
  const unclaimed = modules.filter((module) => !boot.some((each) => each.modules.includes(module)));
  return [...boot, ...unclaimed.flatMap((module) => plainApplication(program, module) ?? [])];
});

/** The applications that have the module on their class path; none for a library. */
export const applicationsOf = perProgram((program, module: Module): Application[] =>
  applicationsIn(program).filter(({ modules }) => modules.includes(module)),
);

function launchesBoot(text: string): boolean {
  return (
    text.includes('Application') &&
    BOOT_LAUNCHES.some((call) => codeMentions(text, call)) &&
    MAIN_METHOD.test(text)
  );
}

function plainApplication(program: JvmProgram, module: Module): Application | undefined {
  if (!program.importsFrom(module, 'org.springframework')) return undefined;
  const starter = sourcesIn(program, [module]).find(
    ({ text }) =>
      codeMentions(text, WEB_INITIALIZER) || (MAIN_METHOD.test(text) && STARTS_CONTEXT.test(text)),
  );
  const main = starter && program.parse(starter)?.types[0];
  if (main) return application(program, main.nameSpan, false, main);
  const loader = xmlElementsOf(module).find(
    ({ name, text }) =>
      /^(listener|servlet)-class$/.test(name) && /ContextLoaderListener|DispatcherServlet/.test(text),
  );
  return loader && application(program, loader.span, false);
}

function application(program: JvmProgram, span: Span, isBoot: boolean, main?: TypeDecl): Application {
  const module = program.moduleOf({ span });
  const modules = [module, ...module.dependsOn];
  const autoConfigures = typesAnnotatedWith(program, [BOOT_APPLICATION, ENABLE_AUTO_CONFIGURATION]).some(
    (type) => modules.includes(program.moduleOf(type)),
  );
  const isLoneFile = module.build === 'none' && sourcesIn(program, [module]).length < 2;
  return { main, span, module, modules, isBoot, autoConfigures, isWhollyInView: !isLoneFile };
}
