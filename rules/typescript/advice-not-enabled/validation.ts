import { basename } from 'node:path';
import { MIDWAY_VALIDATE } from '../../../src/frameworks/class-validator.js';
import type { Problem, Related, Suggestion } from '../../../src/model/finding.js';
import { calledName } from '../../../src/model/walk.js';
import type { TypeScriptProgram } from '../../../src/semantics/typescript/program.js';
import { describeRules, nearestChecksIn } from '../../../src/semantics/typescript/validation/constraints.js';
import type { Input, MissingSwitch } from '../../../src/semantics/typescript/validation/input.js';
import { inputsOf } from '../../../src/semantics/typescript/validation/inputs.js';
import { manual } from '../../../src/suggestions/graded.js';
import { bindValidationPipeGlobally, bindValidationPipeOn } from '../../../src/suggestions/nest-wiring.js';
import {
  emitDecoratorMetadata,
  importMidwayValidate,
  switchOptionOn,
} from '../../../src/suggestions/typescript-switches.js';
import { groupBy } from '../../../src/support/collections.js';
import { nameOf, oneFinding, startOfApplication } from './places.js';

interface Explanation {
  reason: string;
  related: Related[];
  suggestion: Suggestion;
  isPlausiblyIntended?: boolean;
}

/** Parameters with constraints where no pipe, option or compiler flag turns validation on. */
export function validationSwitchedOff(program: TypeScriptProgram): Problem[] {
  if (program.config.frameworks.enabled?.includes('validation')) return [];
  const places = inputsOf(program).flatMap((input) =>
    input.missing.map((missing) => ({ span: input.parameter.span, owner: input.parameter, input, missing })),
  );
  return [...groupBy(places, ({ missing }) => missing.key).values()].flatMap((group) =>
    oneFinding(program, group, ({ owner, input, missing }) => {
      const inputs = group.map((place) => place.input);
      const { reason, related, suggestion, isPlausiblyIntended } = explain(program, missing, input, inputs);
      const unchecked = describeRules(nearestChecksIn(program, input.mentions));
      return {
        severity: isPlausiblyIntended ? 'warning' : 'error',
        message: `\`${owner.name}\` reaches \`${owner.method.name}\` unvalidated: ${reason}. Unchecked: ${unchecked}.`,
        subject: missing.kind,
        related,
        suggestions: [suggestion],
      };
    }),
  );
}

function explain(
  program: TypeScriptProgram,
  missing: MissingSwitch,
  { parameter }: Input,
  all: Input[],
): Explanation {
  switch (missing.kind) {
    case 'pipe':
      return explainPipe(program, missing, all);
    case 'decorator-metadata': {
      const file = basename(program.optionsOf(parameter).configFile ?? '');
      return {
        reason: `\`emitDecoratorMetadata\` is off in ${file}, so its class is not known at run time`,
        related: [],
        suggestion: emitDecoratorMetadata(program, parameter),
      };
    }
    case 'option':
      return {
        reason: `\`${calledName(missing.call)}\` ${missing.written ? `has \`${missing.option}: false\`` : `lacks \`${missing.option}: true\``}`,
        related: [{ span: (missing.written ?? missing.call).span, message: 'validation is off here' }],
        suggestion: switchOptionOn(program, missing),
        isPlausiblyIntended: missing.isExplicit,
      };
    case 'component':
      return {
        reason: `\`@Configuration\` does not import \`${MIDWAY_VALIDATE}\``,
        related: [{ span: missing.configuration.written.span, message: 'the components are listed here' }],
        suggestion: importMidwayValidate(program, missing.configuration),
      };
  }
}

const OUT_OF_REACH = {
  late: 'is bound after the application has started',
  gateway: 'is global, and global pipes do not reach gateways',
  hybrid: 'is global, and `connectMicroservice` lacks `inheritAppConfig`',
};

function explainPipe(
  program: TypeScriptProgram,
  missing: Extract<MissingSwitch, { kind: 'pipe' }>,
  all: Input[],
): Explanation {
  const { application, unreached, scope, isPipedElsewhere } = missing;
  const methods = [...new Set(all.map(({ parameter }) => parameter.method))];
  const bind = () =>
    scope === 'handler'
      ? bindValidationPipeOn(program, methods)
      : bindValidationPipeGlobally(program, application);
  if (!unreached) {
    return {
      reason: `no \`ValidationPipe\` is bound to it in ${nameOf(application)}`,
      related: startOfApplication(application),
      suggestion: bind(),
      isPlausiblyIntended: isPipedElsewhere,
    };
  }
  return {
    reason: `the \`ValidationPipe\` of ${nameOf(application)} ${OUT_OF_REACH[unreached.reason]}`,
    related: [{ span: unreached.enhancer.span, message: 'the pipe is bound here' }],
    suggestion:
      unreached.reason === 'late' ? manual('Call `useGlobalPipes` before `listen` and `init`') : bind(),
  };
}
