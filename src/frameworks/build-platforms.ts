/** A parent or BOM whose own version tells the Spring Boot generation. */
interface BootImplier {
  artifact: RegExp;
  /** A prefix of its version, and the Boot release that line was built on. The first match counts. */
  boot: [prefix: RegExp, boot: string][];
}

export const BOOT_IMPLIERS: BootImplier[] = [
  {
    artifact: /^org\.springframework\.cloud:spring-cloud-(dependencies|starter-parent)$/,
    boot: [
      [/^(Dalston|Edgware)/, '1.5'],
      [/^Finchley/, '2.0'],
      [/^Greenwich/, '2.1'],
      [/^Hoxton\.(RELEASE|SR[1-4]$)/, '2.2'],
      [/^Hoxton/, '2.3'],
      [/^2020\./, '2.4'],
      [/^2021\./, '2.6'],
      [/^2022\./, '3.0'],
      [/^2023\./, '3.2'],
      [/^2024\./, '3.4'],
      [/^2025\.0\./, '3.5'],
      [/^2025\.1\./, '4.0'],
    ],
  },
  {
    artifact: /^org\.springframework\.cloud:spring-cloud-build$/,
    boot: [
      [/^3\.0\./, '2.4'],
      [/^3\.1\./, '2.6'],
      [/^4\.0\./, '3.0'],
      [/^4\.1\./, '3.2'],
      [/^4\.2\./, '3.4'],
      [/^4\.3\./, '3.5'],
      [/^5\.0\./, '4.0'],
    ],
  },
  {
    artifact: /^(tech|io\.github)\.jhipster:jhipster-(dependencies|framework)$/,
    boot: [
      [/^3\.0\./, '2.1'],
      [/^3\./, '2.2'],
      [/^7\.[01]\./, '2.4'],
      [/^7\.[2-5]\./, '2.5'],
      [/^7\.[6-8]\./, '2.6'],
      [/^7\./, '2.7'],
      [/^8\.0\./, '3.1'],
      [/^8\./, '3.2'],
      [/^9\./, '4.0'],
    ],
  },
];

export const BOOT_ARTIFACT = /^org\.springframework\.boot:/;
export const BOOT_PLUGIN = /^(org\.springframework\.boot|spring-boot(-maven-plugin)?)$/;
export const BOOT_PROPERTIES = ['spring-boot.version', 'spring.boot.version', 'springBootVersion'];
export const SPRING_ARTIFACT =
  /^org\.springframework:spring-(framework-bom|core|context|beans|aop|tx|web|webmvc|webflux|jdbc|orm)$/;

export const PLATFORMS = [
  {
    name: 'quarkus',
    artifact: /^(io|com\.redhat)\.quarkus(\.platform)?:quarkus-/,
    plugin: /^(io\.quarkus|quarkus-maven-plugin)$/,
    properties: ['quarkus.platform.version', 'quarkusPlatformVersion'],
  },
  {
    name: 'micronaut',
    artifact: /^io\.micronaut(\.platform)?:micronaut-/,
    plugin: /^(io\.micronaut\.(minimal\.)?(application|library)|micronaut-maven-plugin)$/,
    properties: ['micronaut.version', 'micronautVersion'],
  },
] as const;

/** Parents that manage versions and plugins but add no dependency. */
export const PARENT_WITHOUT_DEPENDENCIES =
  /^(org\.springframework\.boot:spring-boot-(starter-parent|dependencies)|org\.springframework\.cloud:spring-cloud-starter-parent|io\.micronaut(\.platform)?:micronaut-parent|org\.apache:apache|org\.sonatype\.oss:oss-parent|org\.eclipse\.ee4j:project|org\.jboss:jboss-parent)$/;

/** Gradle plugins, by id or its leading part, that put no framework on the class path. Core ones have no dot. */
export const PLUGINS_WITHOUT_DEPENDENCIES = [
  'com.adarshr.test-logger',
  'com.diffplug',
  'com.github.ben-manes',
  'com.github.hierynomus',
  'com.github.jk1',
  'com.github.johnrengelman',
  'com.github.node-gradle',
  'com.github.spotbugs',
  'com.google.cloud.tools.jib',
  'com.google.devtools.ksp',
  'com.google.protobuf',
  'com.gorylenko.gradle-git-properties',
  'com.gradleup.shadow',
  'de.undercouch.download',
  'io.freefair',
  'io.gitlab.arturbosch.detekt',
  'io.quarkus',
  'io.spring.dependency-management',
  'io.spring.javaformat',
  'io.spring.nohttp',
  'net.ltgt',
  'nu.studer.jooq',
  'org.asciidoctor',
  'org.cyclonedx',
  'org.flywaydb',
  'org.graalvm.buildtools',
  'org.gradle',
  'org.hibernate.orm',
  'org.jetbrains',
  'org.jlleitschuh.gradle.ktlint',
  'org.liquibase',
  'org.openapi.generator',
  'org.owasp',
  'org.sonarqube',
  'org.springdoc',
  'org.springframework.boot',
];

export const WEAVING_PLUGIN = /aspectj/i;
export const WEAVING_AGENT = /-javaagent:[^\n]*(aspectj|spring-?instrument)/i;

export const ALL_OPEN_PRESETS = new Map([
  [
    'spring',
    [
      'org.springframework.stereotype.Component',
      'org.springframework.transaction.annotation.Transactional',
      'org.springframework.scheduling.annotation.Async',
      'org.springframework.cache.annotation.Cacheable',
      'org.springframework.boot.test.context.SpringBootTest',
      'org.springframework.validation.annotation.Validated',
    ],
  ],
  ['quarkus', ['javax.enterprise.context.ApplicationScoped', 'javax.enterprise.context.RequestScoped']],
  [
    'micronaut',
    [
      'io.micronaut.aop.Around',
      'io.micronaut.aop.Introduction',
      'io.micronaut.aop.InterceptorBinding',
      'io.micronaut.aop.InterceptorBindingDefinitions',
    ],
  ],
]);
