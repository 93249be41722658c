import type { ParameterDecl } from '../../model/declarations.js';
import { outsideCallsTo } from '../advice/calls.js';
import { argumentFor } from '../advice/expressions.js';
import type { JvmProgram } from '../jvm/program.js';
import { operationOf } from './mechanisms.js';

/** Whether other beans call the method, and each passes on an argument of its own that has been validated. */
export function arrivesValidated(program: JvmProgram, parameter: ParameterDecl): boolean {
  const callee = parameter.method;
  const calls = outsideCallsTo(program, callee);
  return (
    calls.length > 0 &&
    calls.every((site) => {
      const argument = argumentFor({ site, callee }, callee.parameters.indexOf(parameter));
      const variable = argument && program.variableOf(argument);
      const { member } = site;
      return (
        member.declares === 'method' &&
        operationOf(program, member, member.owner).inputs.some(
          ({ declaration, passes }) => declaration === variable && passes.length > 0,
        )
      );
    })
  );
}
