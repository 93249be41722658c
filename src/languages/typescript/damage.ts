import { ts } from 'ts-morph';
import type { Span } from '../../model/span.js';
import type { Context } from './context.js';

/** The class members and top-level statements in which the parser met an error. */
export function damageIn({ file, syntax, spanOf }: Context): Span[] {
  // The public way to these diagnostics needs a whole program.
  const { parseDiagnostics } = syntax as ts.SourceFile & { parseDiagnostics: ts.DiagnosticWithLocation[] };
  const spans = new Map<number, Span>();
  for (const { start, length } of parseDiagnostics) {
    const statement = around(syntax.statements, start);
    const member = statement && ts.isClassDeclaration(statement) && around(statement.members, start);
    const holder = member || statement;
    const held = holder ? spanOf(holder) : { start, end: start + length };
    const from = Math.min(start, held.start);
    spans.set(from, { file: file.path, start: from, end: held.end });
  }
  return [...spans.values()].sort((a, b) => a.start - b.start);
}

function around<N extends ts.Node>(nodes: readonly N[], offset: number): N | undefined {
  return nodes.find((node) => node.pos <= offset && offset <= node.end);
}
