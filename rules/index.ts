import { adviceNotEnabled } from './advice-not-enabled.js';
import { brokenAdvice } from './broken-advice.js';
import { decoratorOrder } from './decorator-order.js';
import { ignoredAnnotation } from './ignored-annotation.js';
import { invalidConstraint } from './invalid-constraint.js';
import { invalidPointcut } from './invalid-pointcut.js';
import { liteBeanCall } from './lite-bean-call.js';
import { misplacedBindingResult } from './misplaced-binding-result.js';
import { missingCascade } from './missing-cascade.js';
import { overrideDropsAdvice } from './override-drops-advice.js';
import { proxyTypeMismatch } from './proxy-type-mismatch.js';
import type { Rule } from './rule.js';
import { selfInjectionCycle } from './self-injection-cycle.js';
import { selfInvocation } from './self-invocation.js';
import { unmanagedInstance } from './unmanaged-instance.js';
import { unproxyableClass } from './unproxyable-class.js';
import { unproxyableMethod } from './unproxyable-method.js';
import { validValidatedConflict } from './valid-validated-conflict.js';
import { validationGroupMismatch } from './validation-group-mismatch.js';
import { validationNotTriggered } from './validation-not-triggered.js';

export const RULES: readonly Rule[] = [
  selfInvocation,
  unproxyableMethod,
  unproxyableClass,
  unmanagedInstance,
  adviceNotEnabled,
  ignoredAnnotation,
  liteBeanCall,
  proxyTypeMismatch,
  selfInjectionCycle,
  invalidPointcut,
  brokenAdvice,
  decoratorOrder,
  overrideDropsAdvice,
  validValidatedConflict,
  validationNotTriggered,
  missingCascade,
  validationGroupMismatch,
  misplacedBindingResult,
  invalidConstraint,
];
