import type { TypeDecl, TypeRef, Visibility } from '../../model/declarations.js';
import { simpleName } from '../../support/words.js';
import { emptyType, says, type Declared, type Place } from '../jvm/reader.js';
import { childOf, childrenOfType, tokenOf, type Syntax } from '../jvm/syntax.js';
import { declared } from './annotations.js';
import type { KotlinReader } from './kotlin-reader.js';
import { readEnumEntry, readFunction, readPrimaryConstructor, readProperty } from './members.js';
import { typeIn, typeParametersOf } from './types.js';

const TYPE_KINDS: Record<string, TypeDecl['kind']> = {
  class_declaration: 'class',
  object_declaration: 'object',
  companion_object: 'object',
  type_alias: 'alias',
};

export function declaresType(syntax: Syntax): boolean {
  return syntax.type in TYPE_KINDS;
}

export function visibilityOf(head: Declared): Visibility {
  return (['private', 'protected'] as const).find((each) => says(head, each)) ?? 'public';
}

function kindOf(syntax: Syntax, head: Declared): TypeDecl['kind'] {
  if (tokenOf(syntax, 'interface')) return 'interface';
  return (
    (['enum', 'annotation'] as const).find((each) => says(head, each)) ?? TYPE_KINDS[syntax.type] ?? 'class'
  );
}

/** `place` is given for a local class. */
export function readTypeDecl(
  reader: KotlinReader,
  syntax: Syntax,
  outer?: TypeDecl,
  place?: Place,
): TypeDecl {
  const name = childOf(syntax, 'identifier');
  const companion = tokenOf(syntax, 'companion');
  const head = declared(reader, syntax, name ?? companion ?? syntax);
  if (companion) head.modifiers.push({ name: 'companion', span: reader.span(companion) });
  const type = emptyType(reader, kindOf(syntax, head), name ? head : { ...head, name: 'Companion' }, outer);
  type.visibility = visibilityOf(head);
  type.isStatic = outer !== undefined && (place?.isStatic ?? !says(head, 'inner'));
  type.isAbstract =
    type.kind === 'interface' || type.kind === 'annotation' || says(head, 'abstract') || says(head, 'sealed');
  type.isFinal = !type.isAbstract && !says(head, 'open');
  type.typeParameters = typeParametersOf(reader, syntax);
  if (type.kind === 'alias') type.extends = typeIn(reader, syntax);
  else readContents(reader, syntax, type);
  return type;
}

/** An `object` expression, or with `base` an enum entry that has a body. */
export function readAnonymous(reader: KotlinReader, syntax: Syntax, place: Place, base?: TypeRef): TypeDecl {
  const span = reader.span(syntax);
  const keyword = reader.span(tokenOf(syntax, 'object') ?? syntax);
  const type = emptyType(
    reader,
    'anonymous',
    { name: '', nameSpan: keyword, span, annotations: [], modifiers: [] },
    place.owner,
  );
  type.isStatic = place.isStatic;
  type.isFinal = true;
  readContents(reader, syntax, type);
  type.extends ??= base ?? type.implements.shift();
  type.name = `anonymous ${simpleName(type.extends?.name ?? 'object')}`;
  return type;
}

function readContents(reader: KotlinReader, syntax: Syntax, type: TypeDecl): void {
  const specifiers = childrenOfType(childOf(syntax, 'delegation_specifiers'), 'delegation_specifier');
  const superCall = specifiers.map((each) => childOf(each, 'constructor_invocation')).find(Boolean);
  const body = childOf(syntax, 'class_body') ?? childOf(syntax, 'enum_class_body');
  const members = body ? reader.inside(body, type.kind === 'enum' ? 'enum' : 'members') : [];
  type.extends = typeIn(reader, superCall);
  type.implements = specifiers.flatMap((each) => typeIn(reader, each) ?? []);
  type.delegated = type.implements.filter(({ span }) => reader.hidden.delegations.has(span.end));
  // Without a primary constructor the superclass is written like an interface, by convention first.
  if (members.some(callsSuperConstructor)) type.extends ??= type.implements.shift();
  type.bodySpan = body && reader.span(body);
  const primary = childOf(syntax, 'primary_constructor');
  if (primary) readPrimaryConstructor(reader, primary, superCall, type);
  for (const member of members) {
    if (declaresType(member)) type.nested.push(readTypeDecl(reader, member, type));
    else if (member.type === 'enum_entry') type.fields.push(readEnumEntry(reader, member, type));
    else if (member.type === 'property_declaration') readProperty(reader, member, type);
    else type.methods.push(readFunction(reader, member, type));
  }
}

function callsSuperConstructor(member: Syntax): boolean {
  const call = childOf(member, 'constructor_delegation_call');
  return (
    member.type === 'secondary_constructor' && call !== undefined && tokenOf(call, 'super') !== undefined
  );
}
