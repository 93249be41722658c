import type { SpringFamily } from './spring-switches.js';

// Each pattern is tested against a dependency's `group:artifact`.

/** Libraries whose own configuration carries the family's `@Enable` annotation, always or in some set-ups. */
export const ENABLING_LIBRARIES: Partial<Record<SpringFamily, RegExp>> = {
  async: /:spring-modulith-(events|starter-(?!core|test))/,
  scheduling:
    /:spring-modulith-(moments|starter-(?!test))|:spring-session-(jdbc|data-redis)|:spring-cloud-config-monitor|:spring-cloud-(starter-)?kubernetes/,
  retry: /:spring-cloud-(starter-)?consul/,
};

/** Only a library that is written for Spring can switch a family on. */
export const SPRING_AWARE = /spring|starter|autoconfigure/;

/** Written for Spring, but leaves every `@Enable` annotation to the application. */
export const PASSIVE_LIBRARIES =
  /^(org\.springframework(\.(boot|data|security|retry|kafka|amqp|batch|ws|ldap|hateoas|graphql|integration|session))?|org\.(springdoc|mybatis|thymeleaf)[\w.]*|io\.(springfox|micrometer|github\.resilience4j)):/;

/** Brings aspectjweaver, without which no `@Aspect` is read. */
export const BRINGS_ASPECTJ =
  /:(aspectjweaver|spring-aspects|spring-boot-(starter-)?(aop|aspectj|data-jpa|integration))$/;

/** Lets Boot set up a transaction manager. */
export const BRINGS_TRANSACTION_MANAGER =
  /jdbc|jpa|r2dbc|neo4j|jta|jooq|mybatis|batch|quartz|flyway|liquibase|atomikos|narayana|couchbase|kafka|pulsar|hibernate|spring-orm/;

/** Brings `@Transactional`, and no transaction manager with it. */
export const BRINGS_ONLY_TRANSACTIONAL = /:spring-tx$|data-(mongodb|redis|elasticsearch|cassandra)/;

export const BRINGS_METHOD_SECURITY = /:spring-security-config$|:spring-boot-starter-(security|oauth2)/;

/** Read `@RolesAllowed` on their own views and resources. */
export const READS_ROLES_ALLOWED = /vaadin|hilla|jersey|resteasy|cxf/;

/** Fetch an application's settings from a server. */
export const REMOTE_SETTINGS =
  /:spring-cloud-(starter-)?(config|consul|zookeeper|kubernetes|alibaba-nacos-config)|:apollo-client/;
