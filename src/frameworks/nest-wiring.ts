export const NEST_COMMON = '@nestjs/common';
export const NEST_CORE = '@nestjs/core';

export type EnhancerKind = 'guard' | 'interceptor' | 'pipe';

/** The three ways to bind each kind: on a handler or its class, on the application, and as a provider. */
export const BINDERS: Record<EnhancerKind, { decorator: string; method: string; token: string }> = {
  guard: { decorator: 'UseGuards', method: 'useGlobalGuards', token: 'APP_GUARD' },
  interceptor: { decorator: 'UseInterceptors', method: 'useGlobalInterceptors', token: 'APP_INTERCEPTOR' },
  pipe: { decorator: 'UsePipes', method: 'useGlobalPipes', token: 'APP_PIPE' },
};

/** On a GraphQL field resolver, each decorator counts only if `fieldResolverEnhancers` lists its word. */
export const FIELD_ENHANCERS = {
  UseGuards: 'guards',
  UseInterceptors: 'interceptors',
  UseFilters: 'filters',
};

/** A `context` has no listener, so it serves no handler. */
export type ApplicationKind = 'http' | 'microservice' | 'context';

/** The calls that take a root module. */
export const FACTORIES: { from: string; name: string; kind: ApplicationKind }[] = [
  { from: NEST_CORE, name: 'NestFactory.create', kind: 'http' },
  { from: NEST_CORE, name: 'NestFactory.createMicroservice', kind: 'microservice' },
  { from: NEST_CORE, name: 'NestFactory.createApplicationContext', kind: 'context' },
  { from: 'nest-commander', name: 'CommandFactory.run', kind: 'context' },
  { from: 'nest-commander', name: 'CommandFactory.runWithoutClosing', kind: 'context' },
];

interface Requirement {
  from: string;
  decorators: string[];
  /** What `frameworks.enabled` calls it. */
  family: string;
  /** Completes "`send` ...". */
  consequence: string;
}

export interface RequiredModule extends Requirement {
  module: string;
  /** Whether importing the bare class leaves out the explorer. */
  needsForRoot: boolean;
}

export const REQUIRED_MODULES: RequiredModule[] = [
  {
    from: '@nestjs/schedule',
    decorators: ['Cron', 'Interval', 'Timeout'],
    family: 'scheduling',
    consequence: 'is never scheduled',
    module: 'ScheduleModule',
    needsForRoot: true,
  },
  {
    from: '@nestjs/event-emitter',
    decorators: ['OnEvent'],
    family: 'events',
    consequence: 'never receives an event',
    module: 'EventEmitterModule',
    needsForRoot: true,
  },
  {
    from: '@toss/nestjs-aop',
    decorators: ['createDecorator'],
    family: 'aspects',
    consequence: 'runs without its aspect',
    module: 'AopModule',
    needsForRoot: false,
  },
];

export interface RequiredEnhancer extends Requirement {
  enhancer: string;
  kind: EnhancerKind;
  /** Text by which the project's own reader of the same metadata gives itself away. */
  keyPattern: RegExp;
  /** The module that provides what the enhancer injects. */
  module?: string;
}

export const REQUIRED_ENHANCERS: RequiredEnhancer[] = [
  {
    from: '@nestjs/throttler',
    decorators: ['Throttle'],
    family: 'throttling',
    consequence: 'is not rate-limited',
    enhancer: 'ThrottlerGuard',
    kind: 'guard',
    keyPattern: /THROTTLER[_:](LIMIT|TTL)/,
    module: 'ThrottlerModule',
  },
  ...['@nestjs/cache-manager', NEST_COMMON].map((from): RequiredEnhancer => ({
    from,
    decorators: ['CacheKey', 'CacheTTL'],
    family: 'caching',
    consequence: 'is not cached',
    enhancer: 'CacheInterceptor',
    kind: 'interceptor',
    keyPattern: /CACHE_(KEY|TTL)_METADATA|cache_module:cache_/,
    module: 'CacheModule',
  })),
  {
    from: NEST_COMMON,
    decorators: ['SerializeOptions'],
    family: 'serialization',
    consequence: 'returns its result unfiltered',
    enhancer: 'ClassSerializerInterceptor',
    kind: 'interceptor',
    keyPattern: /CLASS_SERIALIZER_OPTIONS|class_serializer:options/,
  },
];

/**
 * Packages taken to do no wiring behind the application's back: they validate nothing, read none of the
 * project's metadata and import none of the modules above. Any other package may be a company's shared set-up.
 */
const SELF_CONTAINED = [
  /^@(nestjs|nestjs-modules|nestjs-cls|golevelup|sentry|mikro-orm|bull-board|opentelemetry|scalar|toss)\//,
  /^@(willsoto|liaoliaots|ntegral|automapper|codegenie|vendia|fastify|socket\.io)\//,
  /^nestjs-(pino|cls|i18n|prisma|redis|otel|s3|minio|knex|kysely|telegraf|form-data|paginate|command)(\/|$)/,
  /^(nest-winston|nest-commander|class-validator|class-transformer|typeorm|express|serverless-http)(\/|$)/,
  /^node:/,
];

export function isSelfContained(specifier: string): boolean {
  return SELF_CONTAINED.some((pattern) => pattern.test(specifier));
}

/** A package named after one of these connects the application to it, whoever publishes the package. */
const INFRASTRUCTURE = new Set(
  `redis ioredis valkey memcached knex knexjs slonik kysely drizzle prisma typeorm sequelize objection mongo mongodb
  mongoose typegoose pg postgres mysql dynamodb dynamoose neo4j clickhouse elasticsearch meilisearch database db
  kafka rabbitmq amqp nats mqtt sqs sns temporal bull bullmq s3 minio aws azure firebase supabase storage
  mail mailer email sendgrid mailgun resend twilio stripe slack telegram discord
  log logger logging pino winston sentry raven otel opentelemetry prometheus metrics tracing health
  config context cls i18n axios swagger openapi redoc multer cookie cookies session helmet`.split(/\s+/),
);

const WIRING_WORD = /valid|zod|joi|auth|guard|role|secur|throttl|schedul|cron|event|common|shared|platform/;

/** Whether a package's modules and decorators can be taken to bind no enhancer and to import no module above. */
export function addsNoWiring(specifier: string): boolean {
  if (isSelfContained(specifier)) return true;
  const name = /^(?:@[^/]+\/)?([a-z][\w-]*)$/.exec(specifier)?.[1] ?? '';
  return name.split('-').some((word) => INFRASTRUCTURE.has(word)) && !WIRING_WORD.test(name);
}

/** Names of metadata that shuts callers out, and of metadata that lets them in or turns something off. */
export const RESTRICTING_NAME =
  /role|permission|perms?$|scope|polic(y|ies)|abilit|privilege|authori[tzs]|grant|claim|admin|requir|owner|(^|_)acl/i;
export const EXEMPTING_NAME =
  /^(is)?(public|skip|not?(?!ify|tif)|anonym|optional|bypass|ignore|disable|exempt|exclude|without|un(auth|prot)|allow(?!ed))/i;
