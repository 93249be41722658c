import { advice, each, entry, HOST, type Library } from './library.js';

const nest = (name: string, decorators: Library['decorators']): Library => ({
  packages: [name],
  framework: 'NestJS',
  decorators,
});

const LIST = { isList: true };
const SETTING = { isSetting: true };

export const NEST_LIBRARIES: Library[] = [
  nest('@nestjs/common', {
    Controller: HOST,
    ...each('Get Post Put Delete Patch Options Head All Search Sse RequestMapping', entry('route')),
    ...each('Propfind Proppatch Mkcol Copy Move Lock Unlock QueryMethod', entry('route')),
    UseGuards: advice('guard', 'dispatcher', LIST),
    UseInterceptors: advice('interceptor', 'dispatcher', LIST),
    UsePipes: advice('pipe', 'dispatcher', LIST),
    UseFilters: advice('exception filter', 'dispatcher', LIST),
    SerializeOptions: advice('interceptor', 'dispatcher', SETTING),
    // Before Nest 10 the cache lived here.
    ...each('CacheKey CacheTTL', advice('cache', 'dispatcher', SETTING)),
  }),
  nest('@nestjs/graphql', {
    Resolver: HOST,
    ...each('Query Mutation Subscription ResolveField ResolveProperty ResolveReference', entry('resolver')),
  }),
  nest(
    '@nestjs/microservices',
    each('MessagePattern EventPattern GrpcMethod GrpcStreamMethod GrpcStreamCall', entry('message')),
  ),
  nest('@nestjs/websockets', { WebSocketGateway: HOST, SubscribeMessage: entry('gateway') }),
  nest('@nestjs/cache-manager', each('CacheKey CacheTTL', advice('cache', 'dispatcher', SETTING))),
  nest('@nestjs/throttler', { Throttle: advice('rate limit', 'dispatcher', SETTING) }),
  nest('@nestjs/schedule', each('Cron Interval Timeout', entry('job'))),
  nest('@nestjs/event-emitter', { OnEvent: entry('listener') }),
];

/** Packages whose decorators neither make a method a handler nor replace it. */
export const PASSIVE_PACKAGES = [
  '@nestjs/common',
  '@nestjs/swagger',
  '@nestjs/throttler',
  '@nestjs/cache-manager',
  '@nestjs/terminus',
  '@nestjs/bull',
  '@nestjs/bullmq',
  '@nestjs/cqrs',
  'class-validator',
  'class-transformer',
];

/** Decorators of `@nestjs/common` that record on the function too, with what is lost along with the record. */
export const RESPONSE_DECORATORS: ReadonlyMap<string, string> = new Map([
  ['HttpCode', 'status code'],
  ['Header', 'header'],
  ['Redirect', 'redirect'],
  ['Render', 'template'],
  ['Version', 'version'],
]);

/** Parameter decorators whose values go through pipes, and the pipes that they are given. */
export const PIPED_PARAMETERS = ['Body', 'RawBody', 'Query', 'Param', 'UploadedFile', 'UploadedFiles'];

export const UNPIPED_PARAMETERS = [
  'Req',
  'Request',
  'Res',
  'Response',
  'Next',
  'Headers',
  'Session',
  'Ip',
  'HostParam',
];
