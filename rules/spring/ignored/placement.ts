import { LOOKUP } from '../../../src/frameworks/spring-beans.js';
import type { Problem } from '../../../src/model/finding.js';
import { ownerOf } from '../../../src/model/walk.js';
import type { FoundAnnotation, JvmProgram } from '../../../src/semantics/jvm/program.js';
import { registrationsOf } from '../../../src/semantics/spring/beans.js';
import {
  unseenInComposed,
  unseenOnInterfaces,
  unseenSchedules,
  type Uninherited,
} from '../../../src/semantics/spring/unseen-annotations.js';
import { annotationUses } from '../../../src/semantics/spring/uses.js';
import { springVersionOf } from '../../../src/semantics/spring/version.js';
import { removeAnnotation } from '../../../src/suggestions/jvm-annotations.js';
import { copyAnnotation } from '../../../src/suggestions/spring-annotations.js';
import { listed, simpleName } from '../../../src/support/words.js';
import { atAnnotation, describeUse, suggest, tagOf, verdict } from '../wording.js';

export function misplacedAnnotations(program: JvmProgram): Problem[] {
  const schedules = unseenSchedules(program).filter(({ found }) => ownerOf(found.on).kind === 'interface');
  return [
    ...[...unseenOnInterfaces(program), ...schedules].map((unseen) => onInterface(program, unseen)),
    ...unseenInComposed(program).map(inComposed),
    ...annotationUses(program, [LOOKUP]).flatMap((found) => lookupOnProduct(program, found) ?? []),
  ];
}

function onInterface(program: JvmProgram, { found, heirs }: Uninherited): Problem {
  const classes = listed([...new Set(heirs.map((heir) => `\`${ownerOf(heir).name}\``))]);
  const isJta = /^ja(vax|karta)\./.test(found.name);
  const why = isJta
    ? 'a class proxy does not look for it on an interface'
    : 'it is not looked for on an interface';
  const copies = copyAnnotation(program, found, heirs);
  // It stays where it may serve a default method or an implementation that is fine.
  const hasBodies = ownerOf(found.on).methods.some(({ body }) => body);
  const removal = copies.length > 0 && !hasBodies ? removeAnnotation(program, found.written) : [];
  const assumption = isJta ? springVersionOf(program, program.moduleOf(found.on)).assumption : undefined;
  return {
    ...verdict(`${describeUse(found)} does not apply to ${classes}: ${why}.`, assumption),
    ...atAnnotation(found),
    related: heirs.map(({ nameSpan }) => ({ span: nameSpan, message: `runs without ${tagOf(found)}` })),
    suggestions: [suggest(`Move ${tagOf(found)} to ${classes}`, [...copies, ...removal])],
  };
}

function inComposed(found: FoundAnnotation): Problem {
  const tag = `\`@${simpleName(found.name)}\``;
  return {
    ...verdict(
      `${describeUse(found)} does not bring its ${tag} along: the aspect for ${tag} does not look inside composed annotations.`,
    ),
    ...atAnnotation(found),
    related: [],
    suggestions: [suggest(`Put ${tag} on \`${found.on.name}\` itself`)],
  };
}

function lookupOnProduct(program: JvmProgram, found: FoundAnnotation): Problem | undefined {
  const type = ownerOf(found.on);
  const beans = registrationsOf(program, type);
  if (beans.length === 0 || beans.some(({ via }) => via !== 'bean-method')) return undefined;
  return {
    ...verdict(
      `${describeUse(found)} is ignored, so the method's own body runs: Spring overrides it only in objects that it builds itself, and a \`@Bean\` method builds this one.`,
    ),
    ...atAnnotation(found),
    related: beans.map(({ origin }) => ({ span: origin, message: 'built here' })),
    suggestions: [suggest(`Make \`${type.name}\` a \`@Component\`, or give it an \`ObjectProvider\``)],
  };
}
