import type { TypeDecl, TypeRef, Visibility } from '../../model/declarations.js';
import { startOf } from '../../model/span.js';
import { simpleName } from '../../support/words.js';
import { emptyType, says, type Declared, type Place } from '../jvm/reader.js';
import { childOf, fieldOf, type Syntax } from '../jvm/syntax.js';
import type { JavaReader } from './java-reader.js';
import { readComponent, readEnumConstant, readFields, readMethod } from './members.js';
import { annotationsIn, typeParametersOf, typesIn } from './types.js';

const TYPE_KINDS: Record<string, TypeDecl['kind']> = {
  class_declaration: 'class',
  interface_declaration: 'interface',
  enum_declaration: 'enum',
  record_declaration: 'record',
  annotation_type_declaration: 'annotation',
};

export function declaresType(syntax: Syntax): boolean {
  return syntax.type in TYPE_KINDS;
}

export function declared(
  reader: JavaReader,
  syntax: Syntax,
  name = fieldOf(syntax, 'name') ?? syntax,
): Declared {
  const modifiers = childOf(syntax, 'modifiers');
  return {
    name: reader.text(name),
    nameSpan: reader.span(name),
    span: reader.span(syntax),
    annotations: annotationsIn(reader, modifiers),
    modifiers: modifiers?.tokens.map((token) => ({ name: token.type, span: reader.span(token) })) ?? [],
  };
}

export function isInterface(type: TypeDecl | undefined): boolean {
  return type?.kind === 'interface' || type?.kind === 'annotation';
}

export function visibilityOf(declaration: Declared, owner: TypeDecl | undefined): Visibility {
  const written = (['public', 'private', 'protected'] as const).find((each) => says(declaration, each));
  return written ?? (isInterface(owner) ? 'public' : 'package');
}

export function readTopLevel(reader: JavaReader, program: Syntax): TypeDecl[] {
  // In a damaged file, methods outside any class are those of a class whose header was lost.
  const isCompact =
    reader.file.damaged.length === 0 && program.children.some((child) => child.type === 'method_declaration');
  if (isCompact) return [readCompactFile(reader, program)];
  return program.children.flatMap((child) => {
    if (declaresType(child)) return readTypeDecl(reader, child, { isStatic: false });
    reader.damage(child);
    return [];
  });
}

/** Methods outside any class are members of a final class named after the file. */
function readCompactFile(reader: JavaReader, program: Syntax): TypeDecl {
  const name = /([^/]*?)(?:\.java)?$/.exec(reader.file.path)?.[1] ?? '';
  const span = reader.span(program);
  const type = emptyType(reader, 'class', {
    name,
    nameSpan: startOf(span),
    span,
    annotations: [],
    modifiers: [],
  });
  type.visibility = 'package';
  type.isFinal = true;
  readMembers(reader, program, type);
  return type;
}

export function readTypeDecl(reader: JavaReader, syntax: Syntax, { owner, isStatic }: Place): TypeDecl {
  const kind = TYPE_KINDS[syntax.type] ?? 'class';
  const body = fieldOf(syntax, 'body');
  const supertypes = fieldOf(syntax, 'interfaces') ?? childOf(syntax, 'extends_interfaces');
  const type = emptyType(reader, kind, declared(reader, syntax), owner);
  const hasSubclasses = kind === 'enum' && body?.children.some((constant) => fieldOf(constant, 'body'));
  type.visibility = visibilityOf(type, owner);
  type.isStatic = owner !== undefined && (isStatic || kind !== 'class' || says(type, 'static'));
  type.isFinal = says(type, 'final') || kind === 'record' || (kind === 'enum' && !hasSubclasses);
  type.isAbstract = says(type, 'abstract') || isInterface(type);
  type.typeParameters = typeParametersOf(reader, syntax);
  type.extends = typesIn(reader, fieldOf(syntax, 'superclass'))[0];
  type.implements = typesIn(reader, childOf(supertypes, 'type_list'));
  type.fields =
    fieldOf(syntax, 'parameters')?.children.map((each) => readComponent(reader, each, type)) ?? [];
  type.bodySpan = body && reader.span(body);
  if (body) readMembers(reader, body, type);
  return type;
}

export function readAnonymous(reader: JavaReader, body: Syntax, base: TypeRef, place: Place): TypeDecl {
  const span = reader.span({ start: base.span.start, end: body.end });
  const name = `anonymous ${simpleName(base.name)}`;
  const head = { name, nameSpan: base.span, span, annotations: [], modifiers: [] };
  const type = emptyType(reader, 'anonymous', head, place.owner);
  type.visibility = 'package';
  type.isStatic = place.isStatic;
  type.extends = base;
  type.bodySpan = reader.span(body);
  readMembers(reader, body, type);
  return type;
}

function readMembers(reader: JavaReader, body: Syntax, owner: TypeDecl): void {
  for (const member of body.children) {
    if (declaresType(member)) {
      owner.nested.push(readTypeDecl(reader, member, { owner, isStatic: isInterface(owner) }));
    } else if (member.type === 'enum_body_declarations') readMembers(reader, member, owner);
    else if (member.hasError) reader.damage(member);
    else if (member.type === 'enum_constant') owner.fields.push(readEnumConstant(reader, member, owner));
    else if (fieldOf(member, 'declarator')) owner.fields.push(...readFields(reader, member, owner));
    else owner.methods.push(readMethod(reader, member, owner));
  }
}
