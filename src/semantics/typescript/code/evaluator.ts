import type { Node, NodeOf } from '../../../model/code.js';
import type { SourceFile } from '../../../model/declarations.js';
import { bodyOf } from '../../../model/walk.js';
import type { Linked, Linker } from '../modules/linker.js';
import type { TypeScriptProgram } from '../program.js';
import { type Bindings, eitherOf, type Expression, UNDEFINED, UNKNOWN, type Value } from '../values.js';
import { resultOfCall } from './calls.js';
import { arrayOf, objectOf } from './collections.js';
import { binaryValue, truthOf, unaryValue } from './operators.js';
import { isMethodParameter, lookUp, memberWithThisAt } from './scopes.js';
import { valueOfVariable } from './variables.js';

/** Recursive and cyclic code yields `unknown` at these limits, far above what decorators and wiring need. */
const MAX_DEPTH = 120;
const MAX_STEPS = 20_000;

/** Works out values from the source. Nothing is remembered, so no answer depends on what was asked before. */
export class Evaluator {
  /** The variables whose assignments are being read. */
  readonly reading = new Set<object>();
  private depth = 0;
  private steps = 0;

  constructor(
    private readonly program: () => TypeScriptProgram,
    private readonly linker: Linker,
  ) {}

  of(expression: Expression | Value): Value {
    return 'kind' in expression ? expression : this.valueOf(expression.node, expression.bindings);
  }

  valueOf(node: Node, bindings?: Bindings, followsCalls = true): Value {
    if (this.depth === 0) this.steps = 0;
    if (this.depth >= MAX_DEPTH || ++this.steps > MAX_STEPS) return UNKNOWN;
    this.depth++;
    try {
      return this.compute(node, bindings, followsCalls);
    } finally {
      this.depth--;
    }
  }

  private compute(node: Node, bindings: Bindings | undefined, followsCalls: boolean): Value {
    const valueOf = (inner: Node) => this.valueOf(inner, bindings, followsCalls);
    switch (node.kind) {
      case 'literal':
        return { kind: 'constant', value: node.value };
      case 'name':
        return this.named(node.name, node, bindings, followsCalls);
      case 'this':
        return this.thisAt(node);
      case 'member':
        return this.propertyOf(this.valueOf(node.object, bindings), node.name, followsCalls);
      case 'index':
        return this.elementOf(node, bindings);
      case 'cast':
      case 'assign':
        return valueOf(node.value);
      case 'function':
        return { kind: 'function', code: node, bindings };
      case 'class':
        return { kind: 'type', decl: node.type, bindings };
      case 'array':
        return arrayOf(this, node.elements, bindings);
      case 'object':
        return objectOf(this, node, bindings);
      case 'new':
        return {
          kind: 'instance',
          of: this.dotted(node.type.name, node, bindings),
          args: argsOf(node, bindings),
          node,
        };
      case 'call':
        return resultOfCall(this, node, bindings, followsCalls);
      case 'unary':
        return unaryValue(node.operator, valueOf(node.value));
      case 'binary':
        return binaryValue(node.operator, valueOf(node.left), () => valueOf(node.right));
      case 'conditional': {
        const truth = truthOf(this.valueOf(node.test, bindings));
        const branches = [truth !== false && node.then, truth !== true && node.otherwise];
        return eitherOf(branches.flatMap((branch) => (branch ? valueOf(branch) : [])));
      }
      default:
        return UNKNOWN;
    }
  }

  private dotted(name: string, at: Node, bindings: Bindings | undefined): Value {
    const [first, ...rest] = name.split('.');
    return first
      ? rest.reduce((value, part) => this.propertyOf(value, part), this.named(first, at, bindings))
      : UNKNOWN;
  }

  private named(name: string, at: Node, bindings: Bindings | undefined, followsCalls = true): Value {
    const local = lookUp(name, at);
    if (local && (isMethodParameter(local) || local.kind === 'variable')) {
      return valueOfVariable(this, local, bindings, followsCalls);
    }
    if (local?.kind === 'class' && !local.type.file.types.includes(local.type))
      return this.valueOf(local, bindings);
    const linked = this.linker.nameIn(this.program().fileOf(at), name, 'value');
    if (linked) return this.linked(linked, followsCalls);
    if (name === 'undefined') return UNDEFINED;
    return this.program().importOf(name, this.program().fileOf(at))
      ? UNKNOWN
      : { kind: 'external', from: '', name };
  }

  linked(linked: Linked, followsCalls = true): Value {
    return linked.kind === 'variable' ? valueOfVariable(this, linked, undefined, followsCalls) : linked;
  }

  moduleNamed(specifier: string, at: Node): Value {
    const file = this.linker.fileFor(specifier, this.program().fileOf(at));
    return file ? { kind: 'module', file } : { kind: 'external', from: specifier, name: '' };
  }

  private thisAt(node: Node): Value {
    const member = memberWithThisAt(node);
    return member?.isStatic ? { kind: 'type', decl: member.owner } : UNKNOWN;
  }

  private elementOf(node: NodeOf<'index'>, bindings: Bindings | undefined): Value {
    const object = this.valueOf(node.object, bindings);
    const index = this.valueOf(node.index, bindings);
    if (index.kind === 'constant') return this.propertyOf(object, String(index.value));
    // `target[key]` in a decorator, or in a Proxy's trap, stays recognisable.
    const isNamed = object.kind === 'external' && index.kind === 'external';
    return isNamed ? { ...object, name: `${object.name}[${index.name}]` } : UNKNOWN;
  }

  propertyOf(object: Value, name: string, followsCalls = true): Value {
    switch (object.kind) {
      case 'external':
        // A CommonJS package's default import is the package.
        return {
          ...object,
          name: object.name && object.name !== 'default' ? `${object.name}.${name}` : name,
        };
      case 'module':
        return this.exported(object.file, name, followsCalls);
      case 'type':
        return this.staticOf(object, name, followsCalls);
      case 'object': {
        const property = object.properties.get(name);
        if (property) return this.valueOf(property.node, property.bindings, followsCalls);
        return object.isExact ? UNDEFINED : UNKNOWN;
      }
      case 'array': {
        const element = object.isExact ? object.elements[Number(name)] : undefined;
        if (object.isExact && name === 'length') return { kind: 'constant', value: object.elements.length };
        return element ? this.of(element) : { kind: 'property', object, name };
      }
      case 'either':
        return eitherOf(object.options.map((option) => this.propertyOf(option, name, followsCalls)));
      case 'constant':
        return object.value === undefined || object.value === null ? UNDEFINED : UNKNOWN;
      case 'unknown':
        return UNKNOWN;
      default:
        return { kind: 'property', object, name };
    }
  }

  private exported(file: SourceFile, name: string, followsCalls: boolean): Value {
    const linked = this.linker.exportOf(file, name, 'value');
    return linked ? this.linked(linked, followsCalls) : UNKNOWN;
  }

  private staticOf(type: Extract<Value, { kind: 'type' }>, name: string, followsCalls: boolean): Value {
    const { decl, bindings } = type;
    const member = this.program().memberNamed(decl, name, true);
    if (!member)
      return name === 'name'
        ? { kind: 'constant', value: decl.name }
        : { kind: 'property', object: type, name };
    if (member.declares === 'method' && member.kind === 'method')
      return { kind: 'function', code: member, bindings };
    const [result, ...others] = statementsOf(bodyOf(member)?.root);
    if (result?.kind === 'return' && result.value && others.length === 0) {
      return this.valueOf(result.value, bindings, followsCalls);
    }
    const isCounted = decl.kind === 'enum' && decl.fields.every((field) => !field.initializer);
    return isCounted
      ? { kind: 'constant', value: decl.fields.findIndex((field) => field === member) }
      : UNKNOWN;
  }
}

function statementsOf(root: Node | undefined): Node[] {
  return root?.kind === 'block' ? root.statements : [];
}

export function argsOf(node: NodeOf<'call' | 'new'>, bindings: Bindings | undefined): Expression[] {
  return node.args.map(({ value }) => ({ node: value, bindings }));
}
