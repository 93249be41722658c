import type { Bypass } from './advice-families.js';
import { variant, type AdviceAnnotations } from './spring-advice.js';

function library(effect: string, bypass: Bypass) {
  return { family: variant('library', { effect, bypass }) };
}

/** Each annotation is read by itself, so none replaces another. */
function each(prefix: string, names: string[], rest: Omit<AdviceAnnotations, 'names'>): AdviceAnnotations[] {
  return names.map((name) => ({ names: [`${prefix}.${name}`], ...rest }));
}

/** Annotations that libraries apply through Spring's proxies; each comment names the class that reads them. */
export const LIBRARY_ADVICE: AdviceAnnotations[] = [
  // MethodProxyScheduledLockAdvisor
  {
    names: ['net.javacrumbs.shedlock.spring.annotation.SchedulerLock'],
    ...library('its lock', 'scope'),
    lookup: 'own',
    classLevel: 'none',
    unless: 'PROXY_SCHEDULER',
  },
  // LockAnnotationAdvisor
  {
    names: ['com.baomidou.lock.annotation.Lock4j'],
    ...library('its lock', 'scope'),
    lookup: 'hierarchy',
    classLevel: 'none',
  },
  // SentinelResourceAspect
  {
    names: ['com.alibaba.csp.sentinel.annotation.SentinelResource'],
    ...library('its flow control and fallback', 'call'),
    lookup: 'direct',
    classLevel: 'none',
  },
  // HystrixCommandAspect
  ...each('com.netflix.hystrix.contrib.javanica.annotation', ['HystrixCommand', 'HystrixCollapser'], {
    ...library('its circuit breaker and fallback', 'call'),
    lookup: 'direct',
    classLevel: 'none',
  }),
  // GlobalTransactionalInterceptorParser
  ...['io.seata', 'org.apache.seata'].flatMap((root) =>
    each(`${root}.spring.annotation`, ['GlobalTransactional'], {
      ...library('a global transaction', 'transaction'),
      lookup: 'direct',
      classLevel: 'bean',
      publicOnly: true,
    }),
  ),
  // DynamicDataSourceAnnotationAdvisor and DataSourceClassResolver
  {
    names: ['com.baomidou.dynamic.datasource.annotation.DS'],
    ...library('switching to its data source', 'scope'),
    lookup: 'hierarchy',
    classLevel: 'bean',
    publicOnly: true,
  },
  {
    names: ['com.baomidou.dynamic.datasource.annotation.DSTransactional'],
    ...library('a transaction', 'transaction'),
    lookup: 'hierarchy',
    classLevel: 'bean',
  },
  // CachePointcut
  ...each('com.alicp.jetcache.anno', ['Cached', 'CacheUpdate', 'CacheInvalidate'], {
    ...library('the cache', 'call'),
    lookup: 'hierarchy',
    classLevel: 'none',
    publicOnly: true,
  }),
  // AuthorizationAttributeSourceAdvisor
  ...each(
    'org.apache.shiro.authz.annotation',
    ['RequiresPermissions', 'RequiresRoles', 'RequiresAuthentication', 'RequiresUser', 'RequiresGuest'],
    { ...library('its permission check', 'permission'), lookup: 'hierarchy', classLevel: 'bean' },
  ),
  // SaAopPointcutAdvisorBeanRegister and SaInterceptor
  ...each(
    'cn.dev33.satoken.annotation',
    ['Login', 'Role', 'Permission', 'Safe', 'Disable', 'HttpBasic', 'HttpDigest', 'Or'].map(
      (name) => `SaCheck${name}`,
    ),
    {
      ...library('its permission check', 'permission'),
      lookup: 'direct',
      classLevel: 'within',
      proxiedBy: 'sa-token-spring-aop',
    },
  ),
];
