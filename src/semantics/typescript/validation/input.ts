import type { Node, NodeOf } from '../../../model/code.js';
import type { Declaration, ParameterDecl, TypeDecl } from '../../../model/declarations.js';
import type { Span } from '../../../model/span.js';
import type { Application } from '../nest/applications.js';
import type { Deployment } from '../nest/enhancers.js';
import type { EffectOf } from '../program.js';
import type { Mention } from './declared-type.js';
import type { ValidatorOptions } from './options.js';

/** A pipe, a framework setting or a call that runs the rules. */
export interface Validator {
  /** Such as `ValidationPipe` or `validateOrReject`. */
  name: string;
  span: Span;
  options: ValidatorOptions;
  /** Whether nested objects become instances only through class-transformer's `@Type`. */
  needsType: boolean;
  /** The `new ValidationPipe(...)` that makes it. */
  creation?: Node;
  /** The text of a subclass's `transform`, which may fill in properties itself. */
  override?: string;
  /** The class it is told to use in place of the declared one. */
  target?: TypeDecl;
}

/** One class that one validator checks, or is meant to check. */
export interface Validation {
  dto: TypeDecl;
  validator: Validator;
  /** The parameter or call; the class itself when no use of it is in view. */
  span: Span;
  owner?: Declaration;
  isSchemaTyped?: boolean;
}

export type Framework = 'nest' | 'routing-controllers' | 'type-graphql' | 'midway';

/** Why this one parameter escapes a validator that is switched on. */
export type Obstacle =
  | { kind: 'erased' }
  /** `pipe` is the one given to the decorator itself. */
  | { kind: 'custom-decorator'; pipe?: Validator }
  | { kind: 'headers' }
  | { kind: 'not-a-handler' }
  | { kind: 'synchronous-method' }
  | { kind: 'unmarked' };

/** What leaves validation off for every parameter that shares `key`. */
export type MissingSwitch = { key: object | string } & (
  | {
      kind: 'pipe';
      application: Application;
      /** A global pipe that does not get as far as the handler. */
      unreached?: Deployment['outOfReach'][number];
      /** Where the pipe belongs. */
      scope: 'application' | 'handler';
      /** Whether another application serves the same handler with a pipe. */
      isPipedElsewhere: boolean;
    }
  | { kind: 'decorator-metadata' }
  | { kind: 'option'; call: NodeOf<'call'>; option: string; written?: Node; isExplicit: boolean }
  | { kind: 'component'; configuration: EffectOf<'library'> }
);

/** A parameter that receives a client's data and whose type names a class with constraints. */
export interface Input {
  framework: Framework;
  parameter: ParameterDecl;
  /** Absent when the parameter has no decorator. */
  decorator?: EffectOf<'library'>;
  mentions: Mention[];
  /** Those that apply, or the default one when there is none. */
  validators: Validator[];
  obstacle?: Obstacle;
  /** Whether a GraphQL schema has checked the value's types already. */
  isSchemaTyped?: boolean;
  missing: MissingSwitch[];
}
