/** Bean Validation and Hibernate Validator, whatever container runs them. */

import { inBothNamespaces } from './namespaces.js';

export type Namespace = 'javax' | 'jakarta';

const NAMESPACES: Namespace[] = ['jakarta', 'javax'];

export const VALID = inBothNamespaces('validation.Valid');
export const CONSTRAINT = inBothNamespaces('validation.Constraint');
export const CONSTRAINT_VALIDATOR = inBothNamespaces('validation.ConstraintValidator');
export const VALIDATOR = inBothNamespaces('validation.Validator');
export const DEFAULT_GROUP = inBothNamespaces('validation.groups.Default');
export const GROUP_SEQUENCE = inBothNamespaces('validation.GroupSequence');
export const CONVERT_GROUP = inBothNamespaces('validation.groups.ConvertGroup');
export const CONVERT_GROUP_LIST = CONVERT_GROUP.map((name) => `${name}.List`);
export const GROUP_SEQUENCE_PROVIDER = ['org.hibernate.validator.group.GroupSequenceProvider'];
export const LOMBOK_GETTER = ['lombok.Getter'];

/** The families of types that the built-in validators tell apart. */
export type TypeKind = 'text' | 'number' | 'boolean' | 'time' | 'collection' | 'map' | 'array' | 'other';

const SIZED: TypeKind[] = ['text', 'collection', 'map', 'array'];
const NUMERIC: TypeKind[] = ['number', 'text'];

/** By simple name, the types each constraint takes; undefined when it takes any, or the list is open. */
const STANDARD: Record<string, TypeKind[] | undefined> = {
  NotNull: undefined,
  Null: undefined,
  NotBlank: ['text'],
  Pattern: ['text'],
  Email: ['text'],
  NotEmpty: SIZED,
  Size: SIZED,
  AssertTrue: ['boolean'],
  AssertFalse: ['boolean'],
  Past: ['time'],
  PastOrPresent: ['time'],
  Future: ['time'],
  FutureOrPresent: ['time'],
  Min: NUMERIC,
  Max: NUMERIC,
  DecimalMin: NUMERIC,
  DecimalMax: NUMERIC,
  Digits: NUMERIC,
  Positive: NUMERIC,
  PositiveOrZero: NUMERIC,
  Negative: NUMERIC,
  NegativeOrZero: NUMERIC,
};

const HIBERNATE_TEXT = [
  'Length CodePointLength URL UUID Email NotBlank SafeHtml Normalized IpAddress BitcoinAddress',
  'CreditCardNumber EAN ISBN LuhnCheck Mod10Check Mod11Check',
  'br.CNPJ br.CPF br.TituloEleitoral pl.NIP pl.PESEL pl.REGON ru.INN kor.KorRRN',
].flatMap((line) => line.split(' '));

const HIBERNATE: Record<string, TypeKind[] | undefined> = {
  ...Object.fromEntries(HIBERNATE_TEXT.map((name) => [name, ['text']])),
  NotEmpty: SIZED,
  Range: NUMERIC,
  UniqueElements: ['collection'],
  Currency: undefined,
  ScriptAssert: undefined,
  'time.DurationMin': ['other'],
  'time.DurationMax': ['other'],
};

/** By qualified name. */
export const SUPPORTED_TYPES = new Map([
  ...NAMESPACES.flatMap((namespace) => qualified(`${namespace}.validation.constraints`, STANDARD)),
  ...qualified('org.hibernate.validator.constraints', HIBERNATE),
]);

function qualified<T>(packageName: string, table: Record<string, T>): [string, T][] {
  return Object.entries(table).map(([name, value]) => [`${packageName}.${name}`, value]);
}

export const BUILT_IN_CONSTRAINTS = [...SUPPORTED_TYPES.keys()];
export const CONSTRAINT_LISTS = BUILT_IN_CONSTRAINTS.map((name) => `${name}.List`);

/** Constraints that reject an absent value, which a partial update or a search leaves out on purpose. */
export const PRESENCE_CONSTRAINTS = ['NotNull', 'NotBlank', 'NotEmpty'];

/** How the validator and Spring look into a type. */
export type ContainerKind = 'list' | 'set' | 'iterable' | 'map' | 'array' | 'optional' | 'reactive';

function byType<K extends string>(table: Record<K, Record<string, string>>): Map<string, K> {
  const entries = Object.entries(table) as [K, Record<string, string>][];
  return new Map(
    entries.flatMap(([kind, packages]) =>
      Object.entries(packages).flatMap(([prefix, names]) =>
        names.split(' ').map((name): [string, K] => [prefix + name, kind]),
      ),
    ),
  );
}

const LISTS = 'List ArrayList LinkedList Vector';
const SETS = 'Collection Set HashSet LinkedHashSet SortedSet NavigableSet TreeSet Queue Deque';
const MAPS = 'Map HashMap LinkedHashMap SortedMap NavigableMap TreeMap EnumMap';

export const CONTAINER_KINDS = byType<ContainerKind>({
  list: { 'java.util.': LISTS },
  set: { 'java.util.': SETS },
  iterable: { 'java.lang.': 'Iterable' },
  map: { 'java.util.': MAPS, 'java.util.concurrent.': 'ConcurrentMap ConcurrentHashMap' },
  array: { '': '[]' },
  optional: { 'java.util.': 'Optional' },
  reactive: {
    'reactor.core.publisher.': 'Mono Flux',
    'org.reactivestreams.': 'Publisher',
    'kotlinx.coroutines.flow.': 'Flow',
  },
});

/** The platform types whose kind is certain. Nothing is claimed about any other library type. */
export const TYPE_KINDS = byType<TypeKind>({
  text: { 'java.lang.': 'String CharSequence StringBuilder StringBuffer' },
  number: {
    '': 'byte short int long float double',
    'java.lang.': 'Byte Short Integer Long Float Double Number',
    'java.math.': 'BigDecimal BigInteger',
    'java.util.': 'OptionalInt OptionalLong OptionalDouble',
  },
  boolean: { '': 'boolean', 'java.lang.': 'Boolean' },
  time: {
    'java.util.': 'Date Calendar',
    'java.sql.': 'Date Time Timestamp',
    'java.time.':
      'Instant LocalDate LocalDateTime LocalTime MonthDay OffsetDateTime OffsetTime Year YearMonth ZonedDateTime',
  },
  collection: { 'java.util.': `${LISTS} ${SETS}` },
  map: { 'java.util.': MAPS },
  array: { '': '[]' },
  other: {
    '': 'char',
    'java.lang.': 'Character Object Iterable',
    'java.util.': 'UUID Optional Locale Currency',
    'java.net.': 'URI URL',
    'java.io.': 'File',
    'java.nio.file.': 'Path',
    'java.time.': 'Duration Period ZoneId DayOfWeek Month',
    'org.springframework.web.multipart.': 'MultipartFile',
  },
});

/** Supertypes that do not make a project's type any more acceptable to a built-in validator. */
export const NEUTRAL_SUPERTYPES = [
  'java.io.Serializable',
  ...['Object', 'Enum', 'Record', 'Comparable', 'Cloneable'].map((name) => `java.lang.${name}`),
];

export const JPA_ENTITY = inBothNamespaces('persistence.Entity');
/** The marks of a type that stands for a row or a document, or of its key. */
export const STORED_TYPES = [
  ...JPA_ENTITY,
  'com.baomidou.mybatisplus.annotation.TableName',
  'com.baomidou.mybatisplus.annotation.TableId',
  'org.springframework.data.mongodb.core.mapping.Document',
  'org.springframework.data.relational.core.mapping.Table',
];
export const JPA_MAPPED = [
  ...JPA_ENTITY,
  ...inBothNamespaces('persistence.Embeddable', 'persistence.MappedSuperclass'),
];

/** Properties that point at objects with a life of their own, or that a client cannot send. */
export const NOT_INPUT = [
  ...inBothNamespaces(
    ...['OneToOne', 'OneToMany', 'ManyToOne', 'ManyToMany'].map((it) => `persistence.${it}`),
  ),
  'org.springframework.data.mongodb.core.mapping.DBRef',
  'org.springframework.data.mongodb.core.mapping.DocumentReference',
  'org.springframework.data.neo4j.core.schema.Relationship',
  'org.springframework.beans.factory.annotation.Autowired',
  ...inBothNamespaces('inject.Inject', 'annotation.Resource', 'persistence.Transient'),
  'org.springframework.data.annotation.Transient',
  'com.fasterxml.jackson.annotation.JsonIgnore',
  'com.fasterxml.jackson.annotation.JsonBackReference',
];

/** Annotations that mark a property as output only when one of these attributes is `READ_ONLY`. */
export const ACCESS_MARKERS = {
  annotations: [
    'com.fasterxml.jackson.annotation.JsonProperty',
    'io.swagger.v3.oas.annotations.media.Schema',
  ],
  attributes: ['access', 'accessMode'],
};

export const POLYMORPHIC = ['JsonTypeInfo', 'JsonSubTypes'].map(
  (it) => `com.fasterxml.jackson.annotation.${it}`,
);

/** From this version on, an annotation on a constructor property also reaches its field. */
export const KOTLIN_ANNOTATES_FIELD_SINCE = '2.4';
export const KOTLIN_DEFAULT_TARGET_FLAG = '-Xannotation-default-target';
export const KOTLIN_TYPE_ANNOTATIONS_FLAG = '-Xemit-jvm-type-annotations';

/** Hibernate Validator can be told to drop each inheritance rule: in code, by a property, or in Quarkus's settings. */
export const RELAXATIONS = {
  altered: {
    code: /allowOverridingMethodAlterParameterConstraint|allow_parameter_constraint_override|ALLOW_PARAMETER_CONSTRAINT_OVERRIDE/,
    setting: 'quarkus.hibernate-validator.method-validation.allow-overriding-parameter-constraints',
  },
  parallel: {
    code: /allowParallelMethodsDefineParameterConstraints|allow_parallel_method|ALLOW_PARALLEL_METHODS/,
    setting: 'quarkus.hibernate-validator.method-validation.allow-parameter-constraints-on-parallel-methods',
  },
  'cascaded-twice': {
    code: /allowMultipleCascadedValidationOnReturnValues|allow_multiple_cascaded|ALLOW_MULTIPLE_CASCADED/,
    setting:
      'quarkus.hibernate-validator.method-validation.allow-multiple-cascaded-validation-on-return-values',
  },
};

export const JAX_RS_RESOURCE = inBothNamespaces('ws.rs.Path');
