import type { MethodDecl, ParameterDecl } from '../../model/declarations.js';
import { descendantsOf, nodesOfKind } from '../../model/walk.js';
import type { JvmProgram } from '../jvm/program.js';

/** Whether around-advice calls `proceed` on its context, or hands the context to code that may. */
export function mayProceed(
  program: JvmProgram,
  context: ParameterDecl,
  seen = new Set<ParameterDecl>(),
): boolean {
  const { body } = context.method;
  if (!body || seen.has(context)) return !body;
  seen.add(context);
  const uses = nodesOfKind(body.root, 'name').filter(
    (it) => it.name === context.name && program.variableOf(it) === context,
  );
  return uses.some((use) => {
    const { parent } = use;
    if (parent?.kind === 'member' || parent?.kind === 'reference') return parent.name === 'proceed';
    if (parent?.kind !== 'call') return parent?.kind !== 'binary';
    const [callee, ...others] = program.targetOf(parent).methods;
    const passedAs = callee?.parameters[parent.args.findIndex(({ value }) => value === use)];
    return !passedAs || others.length > 0 || mayProceed(program, passedAs, seen);
  });
}

/** What advice that never proceeds does instead: refuse the call, answer in its place, or nothing at all. */
export function substituteOf({ body }: MethodDecl): 'refusal' | 'answer' | 'nothing' {
  const nodes = body ? descendantsOf(body.root) : [];
  const last = body?.root.kind === 'block' ? body.root.statements.at(-1) : undefined;
  const results = nodes.flatMap((node) => (node.kind === 'return' ? [node.value] : []));
  if (last?.kind === 'throw' && results.length === 0) return 'refusal';
  return results.some((value) => value && !(value.kind === 'literal' && value.value === null))
    ? 'answer'
    : 'nothing';
}
