import {
  advice,
  type Dispatch,
  each,
  entry,
  type Framework,
  HOST,
  INERT,
  type Library,
  type Role,
} from './library.js';
import { NEST_LIBRARIES } from './nest.js';

const LIST = { isList: true };

const ROUTES = each('Get Post Put Delete Patch Head All Options', entry('route'));

const OTHER_FRAMEWORKS: Library[] = [
  {
    packages: ['@loopback/'],
    framework: 'LoopBack',
    decorators: {
      ...each('get post put patch del operation', entry('route')),
      intercept: advice('interceptor', 'proxy', LIST),
      ...each(
        'authorize authorize.allow authorize.deny authorize.denyAll authorize.vote',
        advice('access check', 'proxy'),
      ),
      ...each('authorize.allowAuthenticated authorize.denyUnauthenticated', advice('access check', 'proxy')),
      authenticate: advice('access check', 'dispatcher'),
    },
  },
  {
    packages: ['routing-controllers'],
    framework: 'routing-controllers',
    decorators: {
      ...each('Controller JsonController', HOST),
      ...ROUTES,
      Method: entry('route'),
      Authorized: advice('access check', 'dispatcher'),
      ...each('UseBefore UseAfter', advice('middleware', 'dispatcher', LIST)),
      UseInterceptor: advice('interceptor', 'dispatcher', LIST),
    },
  },
  {
    packages: ['type-graphql'],
    framework: 'type-graphql',
    decorators: {
      ...each('Resolver ObjectType InterfaceType', HOST),
      ...each('Query Mutation Subscription FieldResolver Field', entry('resolver')),
      Authorized: advice('access check', 'dispatcher'),
      UseMiddleware: advice('middleware', 'dispatcher', LIST),
    },
  },
  {
    packages: ['@tsed/'],
    framework: 'Ts.ED',
    decorators: {
      ...each('Controller Middleware', HOST),
      ...ROUTES,
      ...each('Use UseBefore UseAfter UseBeforeEach', advice('middleware', 'dispatcher', LIST)),
      ...each('UseAuth Authenticate Authorize', advice('access check', 'dispatcher')),
      Intercept: advice('interceptor', 'woven'),
      UseCache: advice('cache', 'woven'),
    },
  },
  {
    packages: ['@midwayjs/'],
    framework: 'Midway',
    decorators: {
      Controller: HOST,
      ...ROUTES,
      Del: entry('route'),
      UseGuard: advice('guard', 'dispatcher', LIST),
      ...each('Validate Valid', advice('validation', 'start-up')),
      createCustomMethodDecorator: advice('advice', 'start-up'),
      Aspect: INERT,
    },
  },
];

const wrapping = (packages: string[], decorators: Library['decorators']): Library => ({
  packages,
  decorators,
});

const TRANSACTION = advice('transaction', 'woven');

const CACHE = advice('cache', 'woven');

const EVICTION = advice('cache eviction', 'woven');

const WRAPPERS: Library[] = [
  wrapping(['typeorm-transactional', 'typeorm-transactional-cls-hooked'], { Transactional: TRANSACTION }),
  wrapping(['@nestjs-cls/transactional'], { Transactional: TRANSACTION }),
  wrapping(['@transactional/core', '@ecubelabs/seed', '@malagu/typeorm'], { Transactional: TRANSACTION }),
  wrapping(['@mikro-orm/'], {
    Transactional: advice('transaction', 'woven', { dropsMetadata: true }),
    ...each(
      'CreateRequestContext EnsureRequestContext UseRequestContext',
      advice('request context', 'woven', { dropsMetadata: true }),
    ),
  }),
  wrapping(['@type-cacheable/core'], { ...each('Cacheable CacheUpdate', CACHE), CacheClear: EVICTION }),
  wrapping(['sequelize-transactional-decorator'], { Transactional: TRANSACTION }),
  wrapping(['nestjs-cacheable'], { Cacheable: CACHE, CacheEvict: EVICTION }),
  wrapping(['ts-cacheable'], {
    ...each('Cacheable PCacheable', CACHE),
    ...each('CacheBuster PCacheBuster', EVICTION),
  }),
  wrapping(['typescript-retry-decorator'], { Retryable: advice('retry', 'woven') }),
  wrapping(['@toss/nestjs-aop'], { createDecorator: advice('advice', 'instance'), Aspect: INERT }),
  wrapping(['@malagu/security'], each('PreAuthorize PostAuthorize', advice('access check', 'proxy'))),
];

const LIBRARIES: Library[] = [...NEST_LIBRARIES, ...OTHER_FRAMEWORKS, ...WRAPPERS];

const BY_PROPERTY_KEY = { recordsOnFunction: false, inheritedKeepsAdvice: true, callsProperties: false };

export const DISPATCH: Record<Framework, Dispatch> = {
  NestJS: {
    ...BY_PROPERTY_KEY,
    recordsOnFunction: true,
    bareOverride: 'loses-handler',
    redeclaredKeepsAdvice: false,
  },
  LoopBack: { ...BY_PROPERTY_KEY, bareOverride: 'keeps-all', redeclaredKeepsAdvice: true },
  'routing-controllers': {
    ...BY_PROPERTY_KEY,
    bareOverride: 'loses-advice',
    redeclaredKeepsAdvice: false,
    inheritedKeepsAdvice: false,
    callsProperties: true,
  },
  'type-graphql': {
    ...BY_PROPERTY_KEY,
    bareOverride: 'keeps-all',
    redeclaredKeepsAdvice: false,
    callsProperties: true,
  },
  'Ts.ED': { ...BY_PROPERTY_KEY, bareOverride: 'keeps-all', redeclaredKeepsAdvice: false },
  Midway: { ...BY_PROPERTY_KEY, bareOverride: 'keeps-all', redeclaredKeepsAdvice: true },
};

/** Packages whose function wrappers (`memoize`, `debounce`) know nothing of metadata. */
export const METADATA_DROPPING_HELPERS = /^(lodash|underscore|ramda|es-toolkit|memoizee|memoize-one)\b/;

const importFrom = (prefixes: string[]) => new RegExp(`\\bfrom\\s*['"](${prefixes.join('|')})`);

export const FRONT_END_IMPORT = importFrom([
  '@angular/',
  '@ngrx/',
  '@ngxs/',
  '@stencil/',
  '@ember/',
  '@glimmer/',
  '@lit/',
  '@aurelia/',
  `(lit|lit-element|vue|aurelia|aurelia-framework|react)['"/]`,
  'vue-(class-component|property-decorator|facing-decorator)',
  'mobx',
]);

/** These serve front ends too, so importing one says nothing about a file. */
const ANY_END = ['ts-cacheable', 'typescript-retry-decorator'];

export const BACK_END_IMPORT = importFrom([
  '@nestjs/',
  ...LIBRARIES.flatMap(({ packages }) => packages).filter((name) => !ANY_END.includes(name)),
]);

export interface CatalogueEntry {
  library: Library;
  role: Role;
}

export function libraryOf(specifier: string): Library | undefined {
  return LIBRARIES.find(({ packages }) =>
    packages.some((name) => `${specifier}/`.startsWith(name.endsWith('/') ? name : `${name}/`)),
  );
}

export function catalogueEntryOf({ from, name }: { from: string; name: string }): CatalogueEntry | undefined {
  const library = libraryOf(from);
  const role = library && Object.hasOwn(library.decorators, name) ? library.decorators[name] : undefined;
  return library && role && { library, role };
}

export function isCatalogued(exported: { from: string; name: string }): boolean {
  return catalogueEntryOf(exported) !== undefined;
}
