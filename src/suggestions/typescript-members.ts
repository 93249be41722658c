import type { Node } from '../model/code.js';
import type { Declaration, FieldDecl, Member, TypeDecl } from '../model/declarations.js';
import type { Edit } from '../model/finding.js';
import { hasModifier } from '../model/walk.js';
import { fieldValuesOf } from '../semantics/typescript/advice/calls.js';
import { functionOf } from '../semantics/typescript/advice/members.js';
import type { TypeScriptProgram } from '../semantics/typescript/program.js';
import { insertAfter, removeWithSpacing } from './text.js';

export function removeModifier(
  program: TypeScriptProgram,
  declaration: Declaration,
  name: string,
): Edit[] | undefined {
  const modifier = declaration.modifiers.find((each) => each.name === name);
  return modifier && [removeWithSpacing(program.fileOf(declaration).text, modifier.span)];
}

/** `save = async (order) => {...};` becomes `async save(order) {...}`. */
export function turnIntoMethod(program: TypeScriptProgram, field: FieldDecl): Edit[] | undefined {
  const code = functionOf(field);
  if (!code || code.bindsThis || field.type || field.isOptional || hasModifier(field, 'readonly'))
    return undefined;
  const { text } = program.fileOf(field);
  const [, keyword, signature] =
    /^\s*=\s*(async\s*)?([(<][^]*?)\s*=>\s*$/.exec(text.slice(field.nameSpan.end, code.body.span.start)) ??
    [];
  if (!signature || text[code.body.span.start] !== '{') return undefined;
  const head = `${keyword ? 'async ' : ''}${program.textOf(field.nameSpan)}${signature} `;
  const tail = { ...field.span, start: code.body.span.end };
  return [
    { span: { ...field.nameSpan, end: code.body.span.start }, text: head },
    { span: tail, text: '' },
  ];
}

/** A field of the class's own type that is filled from outside, and so can hold the proxy. */
export function selfFieldOf(program: TypeScriptProgram, type: TypeDecl): FieldDecl | undefined {
  return type.fields.find((field) => {
    const declared =
      field.type && /self|proxy/i.test(field.name) ? program.resolveType(field.type) : undefined;
    const isAlias = fieldValuesOf(type)
      .get(field.name)
      ?.some(({ kind }) => kind === 'this');
    return (
      declared?.kind === 'type' && declared.decl === type && !field.isOptional && !field.isStatic && !isAlias
    );
  });
}

/** `this.save()` becomes `this.self.save()`. */
export function reroute(
  program: TypeScriptProgram,
  { access, node, caller }: { access: Node; node: Node; caller?: Member },
): Edit[] | undefined {
  const isPlainCall =
    node.kind === 'call' &&
    node.callee === access &&
    access.kind === 'member' &&
    access.object.kind === 'this';
  const isAfterConstruction = caller?.declares === 'method' && caller.kind !== 'constructor';
  const field = isPlainCall && isAfterConstruction ? selfFieldOf(program, caller.owner) : undefined;
  return field && isPlainCall ? [insertAfter(access.object.span, `.${field.name}`)] : undefined;
}
