import { SWITCHES, type SpringFamily } from '../../../src/frameworks/spring-switches.js';
import type { Problem, Related, Suggestion } from '../../../src/model/finding.js';
import { ownerOf } from '../../../src/model/walk.js';
import type { FoundAnnotation, JvmProgram } from '../../../src/semantics/jvm/program.js';
import { applicationsOf, type Application } from '../../../src/semantics/spring/applications.js';
import { beanClassesOf } from '../../../src/semantics/spring/configuration.js';
import { doubtAbout, lackOf, type Lack } from '../../../src/semantics/spring/enablement.js';
import { annotationsOf, runsIn, usesOf } from '../../../src/semantics/spring/uses.js';
import { addSwitch, setFlags, switchNameFor } from '../../../src/suggestions/spring-switches.js';
import { counted } from '../../../src/support/count.js';
import { listed, simpleName } from '../../../src/support/words.js';
import { describeUse, suggest, tagOf, verdict } from '../wording.js';
import { assuming, inReportOrder, nameOf } from './places.js';

/** Families that one annotation switches on share a finding. Each comes with what goes wrong while it is off. */
const GROUPS: [SpringFamily[], string][] = [
  [['transactions'], 'no transaction is begun'],
  [['caching'], 'the cache is never used'],
  [['async'], "the work runs on the caller's thread"],
  [['scheduling'], 'the method is never run'],
  [['security', 'secured', 'jsr250'], 'no permission is checked'],
  [['retry'], 'a failure is not retried'],
  [['resilience'], 'calls are neither retried nor limited'],
  [['resilience4j'], 'calls go unprotected'],
  [['metrics'], 'nothing is timed'],
  [['counted'], 'nothing is counted'],
  [['observations'], 'nothing is observed'],
  [['aspects'], 'its advice never runs'],
];

interface Gap {
  family: SpringFamily;
  lack: Lack;
  uses: FoundAnnotation[];
}

export function familiesLeftOff(program: JvmProgram, application: Application): Problem[] {
  return GROUPS.flatMap(([families, loss]) => {
    const [gap, ...more] = families.flatMap((family) => gapIn(program, application, family) ?? []);
    return gap ? [problemOf(program, application, [gap, ...more], loss)] : [];
  });
}

function gapIn(program: JvmProgram, application: Application, family: SpringFamily): Gap | undefined {
  if (annotationsOf(program, application, family).length === 0) return undefined;
  const lack = lackOf(program, application, family);
  const uses = lack ? usesOf(program, application, family) : [];
  return lack && uses.length > 0 ? { family, lack, uses } : undefined;
}

function problemOf(
  program: JvmProgram,
  application: Application,
  gaps: [Gap, ...Gap[]],
  loss: string,
): Problem {
  const [{ family, lack }] = gaps;
  const uses = inReportOrder(
    program,
    gaps.flatMap((gap) => gap.uses),
    ({ on }) => on,
  );
  const [first, ...others] = uses as [FoundAnnotation, ...FoundAnnotation[]];
  const shared = sharedWithAnother(program, application, gaps);
  const tags = listed([...new Set(others.map(tagOf))]);
  const rest =
    others.length > 0 ? ` The same goes for ${counted(others.length, 'other use')} of ${tags}.` : '';
  return {
    ...verdict(
      `${describeUse(first)} does nothing, so ${loss}: ${describeLack(program, application, gaps)}.${rest}`,
      shared ?? assuming(doubtAbout(application, lack), family),
    ),
    // Running a shared job in just one application is the usual design.
    ...(shared && family === 'scheduling' && { severity: 'info' }),
    span: first.written.span,
    owner: first.on,
    subject: `${family} ${application.main?.qualifiedName ?? ''}`,
    related: [
      causeOf(application, lack),
      ...others.map((use) => ({ span: use.written.span, message: `${tagOf(use)} does nothing here either` })),
    ],
    suggestions: [suggestionFor(program, application, gaps)],
  };
}

/** Says so when every use is in shared code that another application does switch on. */
function sharedWithAnother(program: JvmProgram, application: Application, gaps: Gap[]): string | undefined {
  const hosts = gaps.flatMap(({ family, uses }) =>
    uses.map(({ on }) =>
      applicationsOf(program, program.moduleOf(on)).find(
        (other) =>
          other !== application && !lackOf(program, other, family) && runsIn(program, other, ownerOf(on)),
      ),
    ),
  );
  const [host] = hosts;
  return host && !hosts.includes(undefined)
    ? `It works in ${nameOf(host)}, so this may be intended.`
    : undefined;
}

function flagsOf(gaps: Gap[]): string[] {
  return gaps.flatMap(({ lack }) => (lack.kind === 'flag' ? (lack.switch.missingFlag ?? []) : []));
}

function describeLack(program: JvmProgram, application: Application, gaps: [Gap, ...Gap[]]): string {
  const [{ family, lack }] = gaps;
  const name = nameOf(application);
  switch (lack.kind) {
    case 'switch': {
      const annotation = switchNameFor(program, application, family);
      const missing = annotation
        ? `\`@${simpleName(annotation)}\``
        : `\`${SWITCHES[family].infrastructure[0]}\` bean`;
      const stray = lack.stray?.on;
      return stray
        ? `${name} does not load \`${stray.name}\`, which has the ${missing}`
        : `${name} has no ${missing}`;
    }
    case 'flag':
      return `${name} has method security without ${listed(flagsOf(gaps).map((flag) => `\`${flag}\``))}`;
    case 'weaver':
      return `${name} asks for AspectJ mode, which makes no proxies, and nothing weaves the classes`;
    case 'transaction-manager':
      return `${name} has no transaction manager, and Boot sets up none for its libraries`;
    case 'aspectj':
      return `${name} does not have aspectjweaver, without which Spring applies no aspect`;
    case 'starter':
      return `${name} does not have \`${lack.name}\`, which registers the aspects`;
    case 'property':
      return `${name} has neither a \`${SWITCHES[family].infrastructure[0]}\` bean nor \`${lack.key}=true\``;
  }
}

function causeOf(application: Application, lack: Lack): Related {
  if (lack.kind === 'flag' || lack.kind === 'weaver')
    return { span: lack.switch.span, message: 'configured here' };
  if (lack.kind === 'switch' && lack.stray) return { span: lack.stray.span, message: 'never loaded' };
  return { span: application.span, message: 'the application' };
}

function suggestionFor(program: JvmProgram, application: Application, gaps: [Gap, ...Gap[]]): Suggestion {
  const [{ family, lack }, ...more] = gaps;
  switch (lack.kind) {
    case 'switch': {
      const users = gaps.flatMap(({ uses }) => uses).flatMap(({ on }) => beanClassesOf(program, ownerOf(on)));
      return addSwitch(program, application, [family, ...more.map((gap) => gap.family)], users);
    }
    case 'flag':
      return setFlags(program, lack.switch, flagsOf(gaps));
    case 'weaver':
      return suggest("Drop the AspectJ mode, or set up AspectJ's compile-time or load-time weaving");
    case 'transaction-manager':
      return suggest('Declare a transaction manager bean, such as a `MongoTransactionManager`');
    case 'aspectj':
      return suggest('Depend on `spring-boot-starter-aop`, which Boot 4 calls `spring-boot-starter-aspectj`');
    case 'starter':
      return suggest(`Depend on \`${lack.name}\``);
    case 'property':
      return suggest(`Set \`${lack.key}=true\`, with the actuator and AspectJ among the dependencies`);
  }
}
