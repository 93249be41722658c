import { LAZY } from '../frameworks/spring-beans.js';
import type { MethodDecl, TypeDecl, TypeRef } from '../model/declarations.js';
import type { Edit } from '../model/finding.js';
import { containerOf } from '../semantics/containers/detect.js';
import type { JvmProgram } from '../semantics/jvm/program.js';
import { beanOf } from '../semantics/spring/beans.js';
import { injectionPointsOf } from '../semantics/spring/injection.js';
import { perProgram } from '../semantics/spring/per-program.js';
import { compareText } from '../support/collections.js';
import { getOrCompute } from '../support/memoize.js';
import { simpleName, wholeName } from '../support/words.js';
import { spellType } from './jvm-imports.js';
import { addField, addMethod, addParameter, spellParameter } from './jvm-members.js';
import { insertLinesAfter } from './text.js';

export interface Injection {
  /** The expression that gives the bean's proxy. */
  receiver: string;
  edits: Edit[];
}

/** How the bean is to see itself. */
export interface SelfView {
  type: TypeDecl;
  qualifier?: string;
}

const FACTORY = 'org.springframework.beans.factory';

/** What the ways of injecting share: the field's name and type, and a speller that collects the imports. */
interface Draft {
  holder: TypeDecl;
  name: string;
  type: string;
  spell: (qualifiedName: string) => string;
}

const injections = perProgram<TypeDecl, Map<TypeDecl, Injection | undefined>>(() => new Map());

/** Adds a reference to the bean itself, injected the way the class's other dependencies are. */
export function injectSelf(program: JvmProgram, holder: TypeDecl, view: SelfView): Injection | undefined {
  return getOrCompute(injections(program, holder), view.type, () => injectionOf(program, holder, view));
}

function injectionOf(program: JvmProgram, holder: TypeDecl, view: SelfView): Injection | undefined {
  const imports: Edit[] = [];
  const spell = (qualifiedName: string) => {
    const { text, edits } = spellType(program, { span: holder.bodySpan ?? holder.span }, qualifiedName);
    imports.push(...edits);
    return text;
  };
  const type = spellView(program, holder, view.type, spell);
  if (!type) return undefined;
  const draft = { holder, name: freeFieldName(program, holder, view.type), type, spell };
  const injection =
    containerOf(program, holder) === 'spring'
      ? bySpring(program, draft, view.qualifier)
      : view.qualifier
        ? undefined
        : byJakarta(program, draft);
  return (
    injection && {
      ...injection,
      edits: [...imports.sort((a, b) => compareText(a.text, b.text)), ...injection.edits],
    }
  );
}

function spellView(program: JvmProgram, holder: TypeDecl, view: TypeDecl, spell: Draft['spell']) {
  if (view === holder) {
    const parameters = holder.typeParameters.map(({ name }) => name).join(', ');
    return parameters ? `${holder.name}<${parameters}>` : holder.name;
  }
  const isView = (ref: TypeRef) => program.resolveType(ref).decl === view;
  const written = holder.implements.find(isView);
  if (written) return program.textOf(written.span);
  return view.typeParameters.length === 0 ? spell(view.qualifiedName) : undefined;
}

function freeFieldName(program: JvmProgram, holder: TypeDecl, view: TypeDecl): string {
  const name = view !== holder && holder.implements.length > 1 ? `selfAs${view.name}` : 'self';
  const isDeclared = new RegExp(String.raw`\b${name}\s*(?:[=;,:)]|->)`).test(holder.file.text);
  return isDeclared || program.fieldsOf(holder).some((field) => field.name === name) ? `${name}Proxy` : name;
}

function bySpring(program: JvmProgram, draft: Draft, qualifier?: string): Injection | undefined {
  const { holder, name, type, spell } = draft;
  const points = injectionPointsOf(program, holder);
  // Another constructor parameter would break every `new` and `super(...)` of the class.
  const isOnlyBuiltBySpring = () =>
    beanOf(program, holder)?.via === 'stereotype' && !isBuiltElsewhere(program, holder);
  if (takesEveryField(holder)) {
    if (!isOnlyBuiltBySpring() || qualifier) return undefined;
    const field = `private final ${spell(`${FACTORY}.ObjectProvider`)}<${type}> ${name};`;
    return { receiver: `${name}.getObject()`, edits: addField(program, holder, [field]) };
  }
  const marks = [
    `@${spell(LAZY)}`,
    ...(qualifier ? [`@${spell(`${FACTORY}.annotation.Qualifier`)}("${qualifier}")`] : []),
  ];
  const [constructor, another] = holder.methods.filter(({ kind }) => kind === 'constructor');
  if (constructor && !another && points.some(({ via }) => via === 'constructor') && isOnlyBuiltBySpring()) {
    const edits = throughConstructor(program, draft, constructor, marks.join(' '));
    if (edits) return { receiver: name, edits };
  }
  const autowired = `@${spell(`${FACTORY}.annotation.Autowired`)}`;
  const usesSetters =
    holder.file.language === 'java' && points.length > 0 && points.every(({ via }) => via === 'setter');
  const edits = usesSetters
    ? throughSetter(program, draft, autowired, marks.join(' '))
    : throughField(program, draft, [autowired, ...marks]);
  return { receiver: name, edits };
}

/** Lombok would put a new field in its constructor, and leave `@Lazy` behind. */
function takesEveryField({ annotations }: TypeDecl): boolean {
  return annotations.some(({ name }) =>
    /^(AllArgsConstructor|Builder|FieldDefaults)$/.test(simpleName(name)),
  );
}

function isBuiltElsewhere(program: JvmProgram, type: TypeDecl): boolean {
  const name = wholeName(type.name);
  const java = new RegExp(String.raw`\bnew\s+[^\s(]*${name}\s*[(<]|${name}::new`);
  const kotlin = new RegExp(String.raw`(?<!class )${name}\(|::${name}`);
  return (
    program.subtypesOf(type).length > 0 ||
    program
      .sourcesMentioning(type.name, [program.moduleOf(type)])
      .some(({ text, language }) => (language === 'java' ? java : kotlin).test(text))
  );
}

function throughConstructor(program: JvmProgram, draft: Draft, constructor: MethodDecl, marks: string) {
  const { holder, name, type } = draft;
  if (holder.file.language === 'kotlin') {
    const isPrimary = !holder.bodySpan || constructor.span.start < holder.bodySpan.start;
    if (!isPrimary) return undefined;
    return addParameter(constructor, spellParameter(constructor, name, type, `${marks} private val`));
  }
  const root = constructor.body?.root;
  const last = root?.kind === 'block' ? root.statements.at(-1) : undefined;
  if (!last || !constructor.parametersSpan || last.kind === 'return') return undefined;
  return [
    ...addField(program, holder, [`private final ${type} ${name};`]),
    ...addParameter(constructor, spellParameter(constructor, name, type, marks)),
    insertLinesAfter(holder.file.text, last.span, [`this.${name} = ${name};`]),
  ];
}

function throughSetter(program: JvmProgram, { holder, name, type }: Draft, autowired: string, marks: string) {
  const setter = `set${name.charAt(0).toUpperCase()}${name.slice(1)}`;
  return [
    ...addField(program, holder, [`private ${type} ${name};`]),
    ...addMethod(program, holder, [
      autowired,
      `public void ${setter}(${marks} ${type} ${name}) {`,
      `\tthis.${name} = ${name};`,
      '}',
    ]),
  ];
}

function throughField(program: JvmProgram, { holder, name, type }: Draft, annotations: string[]): Edit[] {
  const field =
    holder.file.language === 'java' ? `private ${type} ${name};` : `private lateinit var ${name}: ${type}`;
  return addField(program, holder, [...annotations, field]);
}

/** A client proxy or an EJB reference breaks the cycle by itself. */
function byJakarta(program: JvmProgram, draft: Draft): Injection | undefined {
  const { holder, name, spell } = draft;
  const has = (pattern: RegExp) => holder.annotations.some((each) => pattern.test(simpleName(each.name)));
  const root = holder.file.imports.some(({ from }) => from.startsWith('jakarta.')) ? 'jakarta' : 'javax';
  const isSession = has(/^Stateless$/) || program.annotationsOn(holder, [`${root}.ejb.Singleton`]).length > 0;
  const isQualified =
    has(/^(Alternative|Typed)$/) || program.annotationsOn(holder, [`${root}.inject.Qualifier`]).length > 0;
  if (isQualified) return undefined;

  if (!isSession && !has(/^(Application|Request|Session)Scoped$/)) return undefined;
  const annotation = spell(`${root}.${isSession ? 'ejb.EJB' : 'inject.Inject'}`);
  return { receiver: name, edits: throughField(program, draft, [`@${annotation}`]) };
}
