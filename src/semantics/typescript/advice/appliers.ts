import type { Declaration, TypeDecl } from '../../../model/declarations.js';
import { nodesOfKind, ownerOf } from '../../../model/walk.js';
import { groupBy } from '../../../support/collections.js';
import { contains } from '../../../model/span.js';
import type { Declared } from '../code/scopes.js';
import type { TypeScriptProgram } from '../program.js';
import type { Advice } from './advice.js';
import { adviceOn, namesOf } from './mechanisms.js';
import { advisedClassesOf, decoratedCallablesOf, ownAdviceOf } from './members.js';
import { unitsReading } from './readers.js';

/** Markers that only another decorator of the project acts on, where that decorator is missing. */
export interface MissingApplier {
  markers: Advice[];
  /** The decorator as it stands beside the same marker elsewhere. */
  example: Advice;
}

export function missingAppliersIn(program: TypeScriptProgram): MissingApplier[] {
  const markers = advisedClassesOf(program)
    .flatMap(decoratedCallablesOf)
    .flatMap((member) => ownAdviceOf(program, member))
    .filter(({ reader }) => reader?.kind === 'patcher' || reader?.kind === 'proxy');
  return [...groupBy(markers, ({ reader }) => reader)].flatMap(([, ofReader]) => {
    const units = ofReader[0] ? unitsActingOn(program, ofReader[0]) : [];
    const names = units.flatMap((unit) => (unit.kind === 'variable' ? unit.name : []));
    const applierOf = (marker: Advice) =>
      surroundingsOf(program, marker.on)
        .flatMap((declaration) => adviceOn(program, declaration))
        .find(({ written, on }) => namesOf(program, written, on).some((name) => names.includes(name)));
    // Only a use that works shows that the two decorators are meant to stand together.
    const example = ofReader.map(applierOf).find(Boolean);
    const lone = ofReader.filter((marker) => !applierOf(marker) && !isOpenEnded(program, ownerOf(marker.on)));
    if (!example || lone.length === 0 || !units.every((unit) => isOnlyDecorator(program, unit))) return [];
    return [...groupBy(lone, ({ on }) => ownerOf(on))].map(([, ofType]) => ({ markers: ofType, example }));
  });
}

/** A marker that reads its own record, to add to it, does not act on it. */
function unitsActingOn(program: TypeScriptProgram, { effect, written, on }: Advice): Declared[] {
  const own = namesOf(program, written, on);
  const units = effect?.kind === 'metadata' || effect?.kind === 'record' ? unitsReading(program, effect) : [];
  return units.filter((unit) => unit.kind !== 'variable' || !own.includes(unit.name));
}

/** Where a decorator could stand that acts on a marker: on its member, its class or a relative of that class. */
function surroundingsOf(program: TypeScriptProgram, on: Declaration): Declaration[] {
  const type = ownerOf(on);
  const member = on.declares === 'parameter' ? on.method : on;
  return [member, ...program.hierarchyOf(type), ...program.subclassesOf(type)];
}

/** A subclass or a decorator out of sight may bring what is missing. */
function isOpenEnded(program: TypeScriptProgram, type: TypeDecl): boolean {
  return type.isAbstract || program.effectsOn(type).some(({ kind }) => kind === 'unknown');
}

/** Whether no code calls the function or hands it on, so that it runs only where it is written as a decorator. */
function isOnlyDecorator(program: TypeScriptProgram, unit: Declared): boolean {
  if (unit.kind !== 'variable') return false;
  const { name, span } = unit;
  const names = program
    .filesMentioning([name])
    .flatMap((file) => program.codeMentioning(file, [name]))
    .flatMap((root) => [...nodesOfKind(root, 'name'), ...nodesOfKind(root, 'member')]);
  return names.every((node) => node.name !== name || contains(span, node.span));
}
