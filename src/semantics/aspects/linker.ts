import { JOIN_POINTS, POINTCUT } from '../../frameworks/spring-aop.js';
import type { Node } from '../../model/code.js';
import type { MethodDecl, TypeDecl } from '../../model/declarations.js';
import type { Span } from '../../model/span.js';
import { didYouMean } from '../../support/did-you-mean.js';
import { simpleName } from '../../support/words.js';
import type { JvmProgram } from '../jvm/program.js';
import type { Expression, Fault, Linked } from './advisor.js';
import { parsePointcut } from './pointcut-parser.js';
import { type NameFault, type NameScope, qualifyTypeName } from './pointcut-names.js';
import {
  type AnnotationPattern,
  type Designator,
  isExact,
  type Leaf,
  type NamePattern,
  type Pointcut,
  type TypePattern,
  type WrittenPointcut,
} from './pointcut.js';
import { retentionOf } from './type-matcher.js';

export interface LinkScope extends NameScope {
  /** The advice or pointcut method, whose parameters the expression binds. */
  method?: MethodDecl;
  /** Parameters that `returning` or `throwing` binds instead. */
  boundElsewhere?: string[];
}

const NOTHING: Pointcut = { kind: 'or', parts: [] };
const UNKNOWN: Pointcut = { kind: 'unknown' };

/** Longer than any real chain of pointcuts that name one another. */
const MAX_REFERENCE_DEPTH = 100;

export function expressionOf(program: JvmProgram, node: Node | undefined, span: Span, owner: MethodDecl) {
  const text = node && program.constantOf(node);
  return typeof text === 'string' ? { text, span, owner, node } : undefined;
}

/** Parses an expression, inlines the pointcuts that it names and qualifies its types. */
export function link(expression: Expression | undefined, scope: LinkScope): Linked {
  const linker = new Linker();
  const pointcut = expression ? linker.link(expression, scope) : UNKNOWN;
  const isRejected = linker.faults.some(({ effect }) => effect === 'rejected');
  return { pointcut: isRejected ? NOTHING : pointcut, faults: linker.faults, origins: linker.origins };
}

interface Context extends LinkScope {
  at: Expression;
  unbound: Set<string>;
}

class Linker {
  readonly faults: Fault[] = [];
  readonly origins = new Map<Leaf, Expression>();
  private readonly named = new Map<MethodDecl, Pointcut>();
  private readonly open = new Set<MethodDecl>();

  link(at: Expression, scope: LinkScope): Pointcut {
    const parameters = (scope.method?.parameters ?? []).filter(
      ({ name, type }) =>
        !scope.boundElsewhere?.includes(name) && !(type && scope.program.whichOf(type, JOIN_POINTS)),
    );
    const context = { ...scope, at, unbound: new Set(parameters.map(({ name }) => name)) };
    const parsed = parsePointcut(at.text);
    if ('error' in parsed) return this.reject(context, { reason: parsed.error });

    const faultsBefore = this.faults.length;
    const pointcut = this.resolve(parsed.pointcut, context);
    const [unbound] = context.unbound;
    if (parsed.ignoredTail) {
      const reason = `no \`&&\` or \`||\` stands before \`${parsed.ignoredTail}\``;
      this.faults.push({ at, reason, effect: 'cut' });
    } else if (unbound && this.faults.length === faultsBefore) {
      this.reject(context, { reason: `nothing in it binds the parameter \`${unbound}\`` });
    }
    return pointcut;
  }

  private resolve(written: WrittenPointcut, context: Context): Pointcut {
    switch (written.kind) {
      case 'and':
      case 'or':
        return { kind: written.kind, parts: written.parts.map((part) => this.resolve(part, context)) };
      case 'not':
        return { kind: 'not', part: this.resolve(written.part, context) };
      case 'unsupported':
        return this.reject(context, { reason: `\`${written.designator}\` needs AspectJ weaving` });
      case 'reference':
        for (const { name } of written.args) context.unbound.delete(name);
        return this.reference(written.name, written.args.length, context);
      default: {
        const leaf = this.designator(written, context);
        this.origins.set(leaf, context.at);
        return leaf;
      }
    }
  }

  private designator(written: Designator, context: Context): Designator {
    const type = (pattern: TypePattern) => this.type(pattern, context);
    switch (written.kind) {
      case 'execution':
        return {
          ...written,
          annotations: this.annotations(written.annotations, context),
          returns: written.returns && type(written.returns),
          declaringType: written.declaringType && type(written.declaringType),
          parameters: written.parameters.map(type),
          throws: written.throws.map(type),
        };
      case 'within':
        return { ...written, type: type(written.type) };
      case 'args':
      case '@args':
        return {
          ...written,
          types: written.types.map((pattern) => this.operand(written.kind, pattern, context)),
        };
      case 'bean':
        return written;
      default:
        return { ...written, type: this.operand(written.kind, written.type, context) };
    }
  }

  /** An annotation that is bound, or tested on a live object, has to exist at run time. */
  private operand(designator: string, written: NamePattern, context: Context): NamePattern {
    const isBound = context.method?.parameters.some(({ name }) => name === written.name);
    const pattern = this.boundOrNamed(written, context);
    const isReadAtRunTime =
      ['@target', '@args'].includes(designator) || (isBound && designator.startsWith('@'));
    const annotation = isReadAtRunTime ? context.program.typeNamed(pattern.name, context.module) : undefined;
    if (annotation && retentionOf(context.program, annotation) !== 'RUNTIME') {
      this.reject(context, { reason: `\`@${annotation.name}\` lacks \`@Retention(RUNTIME)\`` });
    }
    return pattern;
  }

  private boundOrNamed(pattern: NamePattern, context: Context): NamePattern {
    const parameter = context.method?.parameters.find(({ name }) => name === pattern.name);
    if (!parameter?.type) return this.name(pattern, context);
    context.unbound.delete(parameter.name);
    let type = context.program.resolveType(parameter.type);
    let dimensions = 0;
    for (; type.name === '[]' && type.args[0]; dimensions++) type = type.args[0];
    return { ...pattern, name: type.name, dimensions };
  }

  private type(pattern: TypePattern, context: Context): TypePattern {
    switch (pattern.kind) {
      case 'and':
      case 'or':
        return { ...pattern, parts: pattern.parts.map((part) => this.type(part, context)) };
      case 'not':
        return { ...pattern, part: this.type(pattern.part, context) };
      case 'annotated':
        return {
          ...pattern,
          annotations: this.annotations(pattern.annotations, context),
          type: this.type(pattern.type, context),
        };
      case 'name':
        return this.name(pattern, context);
    }
  }

  private annotations(patterns: AnnotationPattern[], context: Context): AnnotationPattern[] {
    return patterns.map((pattern) => ({ ...pattern, type: this.type(pattern.type, context) }));
  }

  private name(pattern: NamePattern, context: Context): NamePattern {
    const args = pattern.args.map((arg) => this.type(arg, context));
    if (!isExact(pattern.name) || pattern.name === '?') return { ...pattern, args };
    const name = qualifyTypeName(pattern.name, context);
    if (typeof name === 'string') return { ...pattern, name, args };
    this.reject(context, name);
    return pattern;
  }

  private reference(name: string, argumentCount: number, context: Context): Pointcut {
    const holder = this.holderOf(name, context);
    if (holder === 'unseen') return UNKNOWN;
    const { program } = context;
    const declared = (holder ? program.hierarchyOf(holder) : [])
      .flatMap(({ methods }) => methods)
      .filter((method) => program.annotationsOn(method, POINTCUT).length > 0);
    const method = declared.find((each) => each.name === simpleName(name));
    if (!method) {
      const hint = didYouMean(name, [
        ...declared.map((each) => each.name),
        'execution',
        'within',
        'target',
        'args',
      ]);
      return this.reject(context, { reason: `no pointcut is named \`${name}\``, hint });
    }
    if (method.parameters.length !== argumentCount) {
      return this.reject(context, {
        reason: `\`${name}\` has ${method.parameters.length} parameters, not ${argumentCount}`,
      });
    }
    if (this.open.has(method)) return this.reject(context, { reason: `\`${name}\` is defined by itself` });
    return this.open.size > MAX_REFERENCE_DEPTH ? UNKNOWN : this.definitionOf(method, context.program);
  }

  private holderOf(reference: string, context: Context): TypeDecl | 'unseen' | undefined {
    if (!reference.includes('.')) return context.home;
    const name = qualifyTypeName(reference.slice(0, reference.lastIndexOf('.')), context);
    if (typeof name === 'string') return context.program.typeNamed(name, context.module) ?? 'unseen';
    this.reject(context, name);
    return 'unseen';
  }

  private definitionOf(method: MethodDecl, program: JvmProgram): Pointcut {
    let pointcut = this.named.get(method);
    if (pointcut) return pointcut;
    const [found] = program.annotationsOn(method, POINTCUT);
    const expression = found && expressionOf(program, found.attribute('value'), found.written.span, method);
    this.open.add(method);
    const scope = { program, module: program.moduleOf(method), home: method.owner, method };
    // An empty one is there to be overridden.
    pointcut = expression?.text ? this.link(expression, scope) : UNKNOWN;
    this.open.delete(method);
    this.named.set(method, pointcut);
    return pointcut;
  }

  private reject({ at }: Context, fault: NameFault): Pointcut {
    this.faults.push({ ...fault, at, effect: 'rejected' });
    return NOTHING;
  }
}
