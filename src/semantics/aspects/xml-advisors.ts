import { TIMINGS } from '../../frameworks/spring-aop.js';
import type { MethodDecl } from '../../model/declarations.js';
import type { Module, XmlElement } from '../../workspace/workspace.js';
import type { Propagation, TransactionSettings } from '../advice/advice.js';
import type { JvmProgram } from '../jvm/program.js';
import { isSpringElement, xmlElementsOf } from '../spring/xml.js';
import type { Advisor, Expression } from './advisor.js';
import { adviceLabel, linkAdvice } from './annotated-aspects.js';
import { link } from './linker.js';
import { matchesGlob } from './truth.js';

/** The advisors of a module's `aop:config` blocks and bean definitions. */
export function xmlAdvisorsOf(program: JvmProgram, module: Module): Advisor[] {
  const own = xmlElementsOf(module);
  const visible = [...own, ...module.dependsOn.flatMap(xmlElementsOf)];
  const byId = (id: string | undefined) =>
    id === undefined
      ? undefined
      : visible.find(({ attributes }) => (attributes.id ?? attributes.name) === id);
  const reader = new XmlAdvisors(program, module, byId);
  return own.flatMap((element) => {
    if (isSpringElement(element, 'aop', 'advisor')) return reader.advisor(element);
    if (isSpringElement(element, 'aop', 'aspect')) return reader.aspect(element);
    return element.attributes.class?.endsWith('.AspectJExpressionPointcutAdvisor')
      ? reader.advisorBean(element)
      : [];
  });
}

class XmlAdvisors {
  constructor(
    private readonly program: JvmProgram,
    private readonly module: Module,
    private readonly byId: (id: string | undefined) => XmlElement | undefined,
  ) {}

  advisor(element: XmlElement): Advisor[] {
    return this.advisorFor(element, element.attributes['advice-ref'], this.expressionFor(element));
  }

  advisorBean(bean: XmlElement): Advisor[] {
    const property = (name: string) => bean.children.find(({ attributes }) => attributes.name === name);
    const expression = property('expression');
    const written = expression && expressionIn(expression, 'value');
    return this.advisorFor(bean, property('advice')?.attributes.ref, written);
  }

  aspect(element: XmlElement): Advisor[] {
    const { program, module } = this;
    const reference = element.attributes.ref ?? '';
    const className = this.byId(reference)?.attributes.class;
    const aspect =
      className === undefined ? undefined : program.typeNamed(className.replaceAll('$', '.'), module);
    return element.children.flatMap((advice) => {
      const timing = Object.values(TIMINGS).find((each) => each === advice.name);
      if (!timing) return [];
      const { attributes, span } = advice;
      const method = aspect && program.methodsOf(aspect).find(({ name }) => name === attributes.method);
      const linked = linkAdvice(
        this.expressionFor(advice),
        { program, module, method },
        (kind) => attributes[kind],
      );
      const label = aspect && method ? adviceLabel(aspect, method) : `${reference}.${attributes.method}`;
      // Without the method, a bound parameter looks like a type that does not exist.
      return {
        ...linked,
        faults: method ? linked.faults : [],
        label,
        origin: span,
        module,
        aspect,
        method,
        timing,
      };
    });
  }

  private advisorFor(element: XmlElement, adviceId: string | undefined, expression?: Expression): Advisor[] {
    const { program, module } = this;
    const advisor = {
      ...link(expression, { program, module }),
      label: adviceId ?? 'advisor',
      origin: element.span,
      module,
    };
    const advice = this.byId(adviceId);
    if (!advice || !isSpringElement(advice, 'tx', 'advice')) return [advisor];
    const rules = advice.children.flatMap(({ children }) => children);
    return [{ ...advisor, transactionFor: (method) => transactionByName(rules, method, advice) }];
  }

  private expressionFor(element: XmlElement): Expression | undefined {
    const named = this.byId(element.attributes['pointcut-ref']);
    return named ? expressionIn(named, 'expression') : expressionIn(element, 'pointcut');
  }
}

/** Undefined too where a placeholder is filled in at start-up. */
function expressionIn({ attributes, span }: XmlElement, attribute: string): Expression | undefined {
  const text = attributes[attribute]?.replace(/\s+/g, ' ');
  return text === undefined || /[$#]\{/.test(text) ? undefined : { text, span };
}

/** An exact name wins; then the longest pattern. */
function transactionByName(
  rules: XmlElement[],
  method: MethodDecl,
  advice: XmlElement,
): TransactionSettings | undefined {
  const rank = ({ name = '' }: Record<string, string>) =>
    name === method.name ? Number.MAX_SAFE_INTEGER : name.length;
  const [rule] = rules
    .map(({ attributes }) => attributes)
    .filter(({ name = '' }) => matchesGlob(name, method.name))
    .sort((a, b) => rank(b) - rank(a));
  if (!rule) return undefined;
  const manager = advice.attributes['transaction-manager'] ?? '';
  return {
    propagation: (rule.propagation ?? 'REQUIRED') as Propagation,
    manager: manager === 'transactionManager' ? '' : manager,
    rollbackFor: rule['rollback-for']?.match(/[^\s,]+/g) ?? [],
    noRollbackFor: rule['no-rollback-for']?.match(/[^\s,]+/g) ?? [],
    readOnly: rule['read-only'] === 'true',
  };
}
