import { VALIDATED } from '../../../src/frameworks/spring-validation.js';
import type { Problem, Severity } from '../../../src/model/finding.js';
import type { JvmProgram } from '../../../src/semantics/jvm/program.js';
import { intentBehind, type Intent } from '../../../src/semantics/validation/input-intent.js';
import { errorsOf, hasBuiltInValidation } from '../../../src/semantics/validation/mechanisms.js';
import { platformOf } from '../../../src/semantics/validation/setup.js';
import { firstOn } from '../../../src/semantics/validation/signatures.js';
import {
  uncheckedInputsIn,
  type UncheckedInput,
} from '../../../src/semantics/validation/unchecked-inputs.js';
import { hasValid } from '../../../src/semantics/validation/values.js';
import { validateInput } from '../../../src/suggestions/validation-inputs.js';
import { at, describeSites, placeOf, relatedSites, sentences } from '../wording.js';

const LISTENER_ASSUMPTION =
  'This assumes that no library configures one; add `validation` to `frameworks.enabled` if one does.';

export function inputProblems(program: JvmProgram): Problem[] {
  return uncheckedInputsIn(program).map((unchecked) => {
    const { input, sites, cause } = unchecked;
    const intent = intentBehind(program, unchecked);
    const assumption = assumptionOf(unchecked);
    return {
      ...at(input.declaration),
      severity: severityOf(intent, assumption),
      message: sentences(
        `Nothing checks ${describeSites(sites)}: ${reasonFor(program, unchecked)}.`,
        intent && describeIntent(intent),
        assumption,
      ),
      subject: cause === 'no-trigger' ? 'object' : cause,
      related: relatedSites(sites),
      suggestions: [validateInput(program, unchecked, mayBreakCallers(intent) ? 'unsafe' : 'safe')],
    };
  });
}

function severityOf(intent: Intent | undefined, assumption: string | undefined): Severity {
  if (intent?.isPlain) return 'info';
  return intent || assumption ? 'warning' : 'error';
}

/** Validating these would reject requests that are meant to pass. */
function mayBreakCallers(intent: Intent | undefined): boolean {
  return intent !== undefined && ['form-or-filter', 'context', 'partial-update'].includes(intent.kind);
}

function assumptionOf({ cause, operation, input }: UncheckedInput): string | undefined {
  if (cause === 'no-listener-validator') return LISTENER_ASSUMPTION;
  const isByVersion =
    cause === 'unread-trigger' ||
    cause === 'stream' ||
    (cause === 'container' && !hasBuiltInValidation(operation) && hasValid(input.value));
  return isByVersion ? operation.setup.version?.assumption : undefined;
}

function reasonFor(program: JvmProgram, unchecked: UncheckedInput): string {
  const { cause, operation, input } = unchecked;
  const name = `\`${input.declaration.name}\``;
  const platform = operation.setup.version ? platformOf(operation.setup.version) : 'Spring';
  switch (cause) {
    case 'no-trigger':
      return `${name} has no \`@Valid\`${misleadingSign(program, unchecked)}`;
    case 'unread-trigger':
      return `${platform} does not read the annotations of ${name} from the overridden method`;
    case 'container':
      return containerReason(unchecked, platform);
    case 'stream':
      return `method validation on ${platform} does not look at what ${name} emits`;
    case 'no-listener-validator':
      return `Spring validates a listener's payload only with a validator, and none is set on the listener registrar`;
    case 'no-resolver':
      return `\`@Validated\` on ${name} does nothing, because ${placeOf(operation.method)} is no handler and method validation looks for \`@Valid\``;
  }
}

/** What may have made the author believe that the object is validated. */
function misleadingSign(program: JvmProgram, { operation, input, targets }: UncheckedInput): string {
  const errors = errorsOf(operation, input);
  if (errors) return `, so \`${errors.declaration.name}\` never holds a violation`;
  const marked = targets.find(({ type }) => firstOn(program, [type.decl], [VALIDATED]));
  if (marked) return `, and \`@Validated\` on \`${marked.type.decl.name}\` does not stand in for it`;
  if (operation.methodValidated) return ', and `@Validated` on the method does not stand in for it';
  return operation.classValidated ? ', and `@Validated` on the class does not stand in for it' : '';
}

function containerReason({ operation, input, targets }: UncheckedInput, platform: string): string {
  const name = `\`${input.declaration.name}\``;
  if (!hasValid(input.value) && input.triggers.length > 0) {
    return `\`@${input.triggers[0]?.annotation.name}\` validates the container ${name}, not its elements`;
  }
  if (!targets.some(({ cascadedBy }) => cascadedBy)) return `\`@Valid\` does not reach that far into ${name}`;
  return hasBuiltInValidation(operation)
    ? `${platform} does not look into ${name} for a \`@Valid\` written there`
    : `${platform} validates the elements of ${name} only in a \`@Validated\` class`;
}

function describeIntent(intent: Intent): string {
  switch (intent.kind) {
    case 'form-or-filter':
      return 'That is as it should be if the object only fills a form or filters a search.';
    case 'context':
      return 'It seems to be looked up, not submitted.';
    case 'partial-update':
      return 'A partial update cannot ask for the required properties, but the other constraints are lost with them.';
    case 'entity':
      return 'JPA checks them only if the entity is saved, and the client then gets a server error.';
    case 'grouped':
      return 'They all belong to groups, which may be meant for other handlers.';
    case 'service-layer':
      return 'Other handlers leave this type to the code that they call, which may cover what is used here.';
    case 'converted':
      return `The \`${intent.into.name}\` built from it is validated, and ${intent.isPlain ? 'has' : 'may have'} the same constraints.`;
    case 'binder':
      return `The validator from ${placeOf(intent.method)} waits for \`@Valid\` too.`;
    case 'hand-checked':
      return `${placeOf(intent.method)} may check the same by hand.`;
  }
}
