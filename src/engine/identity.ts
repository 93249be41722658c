import { createHash } from 'node:crypto';
import { posix } from 'node:path';
import type { Declaration, TypeDecl, TypeRef } from '../model/declarations.js';
import type { Finding } from '../model/finding.js';
import { simpleName } from '../support/words.js';

export interface IdentifiedFinding extends Finding {
  symbol: string;
  /** Made of names alone. Findings that no name tells apart, such as two equal calls in one method, share it. */
  identity: string;
  /** The identity, made unique within the run. */
  fingerprint: string;
}

/** The findings must be sorted, since equal ones are numbered in order. */
export function identify(findings: Finding[]): IdentifiedFinding[] {
  const seen = new Map<string, number>();
  return findings.map((finding) => {
    const { rule, owner, subject, span } = finding;
    const fileName = posix.basename(span.file);
    const identity = digest(rule, owner ? signatureOf(owner) : fileName, subject);
    const earlier = seen.get(identity) ?? 0;
    seen.set(identity, earlier + 1);
    const fingerprint = earlier === 0 ? identity : digest(identity, String(earlier));
    return { ...finding, symbol: owner ? symbolOf(owner) : fileName, identity, fingerprint };
  });
}

function digest(...parts: string[]): string {
  return createHash('sha256').update(parts.join('\0')).digest('hex').slice(0, 32);
}

/** `shop.Orders.place`, for the method and for its parameters. */
export function symbolOf(declaration: Declaration): string {
  if (declaration.declares === 'type') return typeNameOf(declaration);
  if (declaration.declares === 'parameter') return symbolOf(declaration.method);
  return `${typeNameOf(declaration.owner)}.${declaration.name}`;
}

/** An anonymous class goes by what it extends, because a number would change when members move. */
function typeNameOf(type: TypeDecl): string {
  const name = type.kind === 'anonymous' ? `<anonymous ${type.extends?.name ?? 'class'}>` : type.name;
  return type.outer ? `${typeNameOf(type.outer)}.${name}` : type.qualifiedName;
}

/** The symbol, and what tells overloads and parameters apart. */
function signatureOf(declaration: Declaration): string {
  if (declaration.declares === 'parameter') return `${signatureOf(declaration.method)}#${declaration.name}`;
  if (declaration.declares !== 'method') return symbolOf(declaration);
  const types = [declaration.receiverType, ...declaration.parameters.map((parameter) => parameter.type)];
  return `${symbolOf(declaration)}(${types.map(erasureOf).join()})`;
}

function erasureOf(type: TypeRef | undefined): string {
  return type?.kind === 'array' ? `${erasureOf(type.args[0])}[]` : simpleName(type?.name ?? '');
}
