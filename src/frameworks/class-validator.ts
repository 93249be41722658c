export const CLASS_VALIDATOR = 'class-validator';
export const CLASS_TRANSFORMER = 'class-transformer';
export const MIDWAY_VALIDATE = '@midwayjs/validate';

/** class-validator files each decorator under one of these; a subclass's rule hides inherited ones of its kind. */
export type RuleKind = 'constraint' | 'defined' | 'nested' | 'conditional' | 'allowed';

const RULE_KINDS: Record<string, RuleKind> = {
  IsDefined: 'defined',
  ValidateNested: 'nested',
  IsOptional: 'conditional',
  ValidateIf: 'conditional',
  ValidatePromise: 'conditional',
  Allow: 'allowed',
};

export function ruleKindOf(decorator: string): RuleKind {
  return RULE_KINDS[decorator] ?? 'constraint';
}

/** Constraints that say no more than a field's type in a GraphQL schema does. */
export const TYPE_CONSTRAINTS = ['IsString', 'IsInt', 'IsNumber', 'IsBoolean', 'IsEnum', 'IsArray'];

/** The ways to attach a validator of one's own. */
export const CUSTOM_RULES = ['Validate', 'ValidateBy', 'registerDecorator'];

const OPTIONS_SECOND =
  `ArrayContains ArrayMaxSize ArrayMinSize ArrayNotContains ArrayUnique Contains Equals IsAlpha
  IsAlphanumeric IsBase64 IsCurrency IsDateString IsDecimal IsDivisibleBy IsEmail IsEnum IsFQDN IsHash IsIBAN IsIP
  IsISBN IsISO8601 IsISSN IsIdentityCard IsIn IsInstance IsMACAddress IsNotEmptyObject IsNotIn IsNumber
  IsNumberString IsPassportNumber IsPhoneNumber IsPostalCode IsRgbColor IsStrongPassword IsTaxId IsUUID IsUrl
  Matches Max MaxDate MaxLength Min MinDate MinLength NotContains NotEquals Validate ValidateBy ValidateIf`.split(
    /\s+/,
  );

const OPTIONS_THIRD = ['IsByteLength', 'IsMobilePhone', 'Length'];

/** The first position at which a decorator takes its `ValidationOptions`. */
export function optionsPositionOf(decorator: string): number {
  return OPTIONS_THIRD.includes(decorator) ? 2 : OPTIONS_SECOND.includes(decorator) ? 1 : 0;
}

export const VALIDATE_FUNCTIONS = ['validate', 'validateSync', 'validateOrReject'];

export const INSTANTIATING_FUNCTIONS = ['plainToInstance', 'plainToClass'];

/** Each has `PartialType`, `PickType`, `OmitType` and `IntersectionType`, which copy the rules. */
export const MAPPED_TYPE_PACKAGES = ['@nestjs/swagger', '@nestjs/mapped-types', '@nestjs/graphql'];

/** The mapped type that does at run time what a utility type does at compile time. */
export const MAPPED_COUNTERPARTS: Record<string, string> = {
  Partial: 'PartialType',
  Pick: 'PickType',
  Omit: 'OmitType',
};

/** Decorators that make a property a link between stored entities, not a part of a request. */
export const RELATIONS = [
  'OneToOne',
  'OneToMany',
  'ManyToOne',
  'ManyToMany',
  'HasOne',
  'HasMany',
  'BelongsTo',
];

/** Packages whose property decorators describe a property and validate nothing. */
export const DESCRIPTIVE_PACKAGES =
  /^(@(nestjs|mikro-orm|typegoose|automapper|midwayjs)\/|(typeorm|type-graphql|sequelize-typescript)(\/|$))/;

/** Pipes that work like `ValidationPipe`. */
export const VALIDATION_PIPES = [
  { from: '@nestjs/common', name: 'ValidationPipe' },
  { from: 'nestjs-i18n', name: 'I18nValidationPipe' },
];

/** Nest's parameter decorators that carry a client's data through the pipes. */
export const NEST_INPUTS = [
  { from: '@nestjs/common', names: ['Body', 'Query', 'Param'] },
  { from: '@nestjs/graphql', names: ['Args'] },
  { from: '@nestjs/microservices', names: ['Payload'] },
  { from: '@nestjs/websockets', names: ['MessageBody'] },
];

export const ROUTING_CONTROLLERS = {
  from: 'routing-controllers',
  inputs: ['Body', 'BodyParam', 'QueryParam', 'QueryParams', 'Params', 'HeaderParams'],
  servers: ['createExpressServer', 'useExpressServer', 'createKoaServer', 'useKoaServer'],
};

export const TYPE_GRAPHQL = {
  from: 'type-graphql',
  inputs: ['Arg', 'Args'],
  builders: ['buildSchema', 'buildSchemaSync', 'buildTypeDefsAndResolvers', 'buildTypeDefsAndResolversSync'],
};

export const MIDWAY = { from: ['@midwayjs/core', '@midwayjs/decorator'], inputs: ['Body', 'Query', 'Param'] };
