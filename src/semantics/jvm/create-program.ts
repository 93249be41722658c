import type { ProgramInput } from '../program.js';
import { Annotations } from './annotations.js';
import { Calls } from './calls.js';
import { Constants } from './constants.js';
import { Expressions } from './expressions.js';
import { isFinal } from './finality.js';
import { Hierarchy } from './hierarchy.js';
import { Names } from './names.js';
import { Overrides } from './overrides.js';
import type { JvmProgram } from './program.js';
import { SelfReferences } from './self-references.js';
import { Sources } from './sources.js';
import { Types } from './types.js';
import { Variables } from './variables.js';

export function createJvmProgram(input: ProgramInput): JvmProgram {
  const program: JvmProgram = {
    workspace: input.workspace,
    config: input.workspace.config,
    moduleOf: ({ span }) => sources.moduleOf(span),
    fileOf: ({ span }) => sources.fileOf(span),
    parse: input.parse,
    textOf: (span) => sources.textOf(span),

    typesUsing: (wanted, where) => annotations.typesUsing(wanted, where),
    filesMentioning: (words) => sources.filesMentioning(words),
    sourcesMentioning: (word, homes) => sources.mentioning(word, homes),
    typesWhere: (test) => sources.typesWhere(test),
    mentions: (body, words) => sources.mentions(body, words),
    importsFrom: (module, prefix) => sources.importsFrom(module, prefix),

    isProjectPackage: (name) => sources.index.hasPackageUnder(name),
    typeNamed: (name, from) => sources.typeNamed(name, from),
    resolveType: (ref, seenFrom) => types.resolve(ref, seenFrom && hierarchy.bindingsIn(seenFrom)),
    whichOf: (written, wanted) => names.whichOf(written, wanted),
    constantOf: (node) => constants.valueOf(node),
    classOf: (node) => (node.kind === 'classLiteral' ? types.resolve(node.type) : undefined),
    isFinal: (declaration) => isFinal(program, declaration),

    superclassOf: (type) => hierarchy.superclassOf(type),
    supertypesOf: (type) => hierarchy.supertypesOf(type),
    hierarchyOf: (type) => hierarchy.hierarchyOf(type),
    subtypesOf: (type) => hierarchy.subtypesOf(type),
    isSubtype: (type, name) => hierarchy.isSubtype(type, name),
    fieldsOf: (type) => hierarchy.fieldsOf(type),
    methodsOf: (type) => overrides.methodsOf(type),
    overriddenBy: (method, inType) => overrides.overriddenBy(method, inType),
    implementationOf: (method, inType) => overrides.implementationOf(method, inType),

    annotationType: (annotation) => annotations.typeOf(annotation),
    annotationsOn: (declaration, wanted) => annotations.on(declaration, wanted),

    variableOf: (node) => expressions.variableOf(node),
    typeOf: (node) => expressions.typeOf(node),
    constructedBy: (node) => expressions.constructedBy(node),
    targetOf: (call) => calls.targetOf(call),
  };

  const sources = new Sources(input);
  const names = new Names(sources, program.hierarchyOf);
  const types = new Types(sources, names);
  const hierarchy = new Hierarchy(sources, names, types);
  const overrides = new Overrides(types, hierarchy);
  const annotations = new Annotations(sources, names, program);
  const constants = new Constants(program);
  const selves = new SelfReferences(program);
  const expressions = new Expressions(program, types, new Variables(sources, hierarchy), selves);
  const calls = new Calls(program, overrides, expressions, selves);
  return program;
}
