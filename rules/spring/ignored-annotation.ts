import type { JvmProgram } from '../../src/semantics/jvm/program.js';
import type { Check } from '../rule.js';
import { unusableAsync } from './ignored/async.js';
import { impossibleCaching } from './ignored/cache.js';
import { malformedCallbacks } from './ignored/callbacks.js';
import { wrongNamespaces } from './ignored/namespace.js';
import { misplacedAnnotations } from './ignored/placement.js';
import { transactionalListeners } from './ignored/transactional-listeners.js';

export const check: Check<JvmProgram> = (program) =>
  [
    wrongNamespaces,
    misplacedAnnotations,
    impossibleCaching,
    unusableAsync,
    malformedCallbacks,
    transactionalListeners,
  ].flatMap((find) => find(program));
