import fc from 'fast-check';

const lines = (text) => text.trim().split(/\s*\n\s*/);

const TYPES = lines(`
  *
  shop.core.OrderService
  shop.core.Base
  shop.core.Base+
  shop.core.Middle
  shop.api.Store
  shop.api.Store+
  shop.core.*
  shop.core..*
  shop..*Service
  shop.*.*
  *..*Service
  *..sub..*
  *Service
  OrderService
  shop.core.sub.StockService
  shop.core.sub.StockService.*
  shop.core.sub.StockService.Shelf
  shop.api..*+
  (@shop.marks.Layer *)
  (@shop.marks.Passed *)
  (!@shop.marks.Layer *)
  (shop..* && !shop.core.Base)
  (shop.core.Base || shop.core.sub.*)
  java.lang.Runnable+`);
const RETURNS = [
  'void',
  '!void',
  'String',
  'Object',
  'Object+',
  'shop.model.Order',
  'shop.model.Item+',
  'shop.model.*',
  'java.util.List',
  'java.util.List<shop.model.Order>',
  'java.util.List<String>',
  'int',
  'Integer',
  '(void || boolean)',
];
const NAMES = ['save', 'save*', '*All', 'find*', '*e*e*', 'overridden', 'inherited', 'count'];
const PARAMETERS = lines(`
  *
  *,*
  *,..
  String
  String,..
  ..,String
  ..,String,..
  Object
  long
  Long
  shop.model.Order
  shop.model.Item+,..
  shop.model.Order...
  String[]
  ..,int[]
  java.util.List<String>,..
  java.util.*,..
  @shop.marks.Layer *
  ..,@shop.marks.Audited (*),..`);
const PREFIXES = [
  'public',
  '!public',
  'protected',
  'synchronized',
  '!static',
  '@shop.marks.Audited',
  '!@shop.marks.Audited',
  '@shop.marks.*',
  '@shop.marks.Compiled',
];
const ANNOTATIONS = ['Audited', 'Layer', 'Passed', 'Composed', 'Compiled', 'Discarded'].map(
  (name) => `shop.marks.${name}`,
);
const EXACT = ['shop.core.OrderService', 'shop.core.Base', 'shop.api.Store', 'Runnable', 'Object', 'Middle'];
const ARGUMENTS = [
  '',
  '..',
  '*',
  '*,*',
  'String',
  'String,..',
  '..,Long',
  'long',
  'Long',
  'Object',
  'shop.model.Item',
  'shop.model.Order,..',
  'java.io.Serializable',
  'java.util.List,..',
  'String[]',
];

const DESIGNATORS = [
  ...TYPES.flatMap((type) => [`within(${type})`, `execution(* ${type}.*(..))`]),
  ...RETURNS.map((type) => `execution(${type} *(..))`),
  ...NAMES.flatMap((name) => [`execution(* ${name}(..))`, `execution(* shop..${name}(..))`]),
  ...['', ...PARAMETERS].map((parameters) => `execution(* *(${parameters}))`),
  ...PREFIXES.map((prefix) => `execution(${prefix} * *(..))`),
  ...['Exception', 'Exception+', '*', '!Exception', 'java.io.IOException'].map(
    (type) => `execution(* *(..) throws ${type})`,
  ),
  ...ANNOTATIONS.flatMap((name) => ['@annotation', '@within', '@target'].map((kind) => `${kind}(${name})`)),
  ...EXACT.flatMap((type) => [`this(${type})`, `target(${type})`]),
  ...ARGUMENTS.map((types) => `args(${types})`),
  '@args(shop.marks.Layer)',
  '@args(shop.marks.Layer,..)',
];

/** Slips that people make, and odd spellings that are none. */
const DOUBTFUL = lines(`
  execution(shop.core.OrderService.*(..))
  execution(*shop.core.OrderService.*(..))
  execution(* shop.core.OrderService.*(..)
  execution(* shop.core.OrderService.*(..)))
  execution(* shop.core.OrderService.*)
  execution(* shop.core.OrderService.(..))
  execution(* shop.core.OrderService. *(..))
  execution(* shop.core. *.*(..))
  execution (* shop.core.OrderService.save (..))
  execution(* shop.core.*(..))
  execution(* shop.core.Missing.*(..))
  execution(* shop.cor.OrderService.*(..))
  execution(* shop.missing..*.*(..))
  execution(* shop.core...*.*(..))
  execution(* *(...))
  execution(* *(shop.model.Order[]))
  execution(* *(Order))
  execution(List *(..))
  execution(public shop.core.OrderService.*(..))
  execution(shop.core.OrderService.new(..))
  execution(* shop.core.sub.StockService$Shelf.*(..))
  execution(* *(..)) &&
  execution(* *(..)) & within(shop.core.*)
  execution(* save(..)) | within(shop.core.*)
  execution(* save(..)) within(shop.core.sub.*)
  execution(* save(..)), execution(* find(..))
  execution(* save(..));
  execution(* save(..)) AND within(shop.core.sub.*)
  execution(* save(..)) OR within(shop.core.sub.*)
  execution(* save(..)) and not within(shop.core.sub.*)
  not within(shop.core.sub.*)
  executon(* *(..))
  Execution(* *(..))
  within(shop.core)
  within(shop.core.)
  within(shop.core..)
  within(StockService)
  within()
  @annotation(Audited)
  @annotation(shop.marks.*)
  @annotation(@shop.marks.Audited)
  @annotation(audited)
  annotation(shop.marks.Audited)
  @annotation()
  target(shop.core.*)
  target(shop.core.Base+)
  args(shop.model.*)
  args(code)
  missing()
  call(* *(..))
  get(* *)
  cflow(execution(* *(..)))
  withincode(* *(..))
  @this(shop.marks.Layer)
  if()`);

const designator = fc.constantFrom(...DESIGNATORS);
const signature = fc
  .tuple(
    ...[
      ['', ...PREFIXES],
      ['*', '*', ...RETURNS],
      TYPES,
      ['*', '*', ...NAMES],
      ['..', '..', '..', ...PARAMETERS],
    ].map((choices) => fc.constantFrom(...choices)),
  )
  .map(
    ([prefix, returns, type, name, parameters]) =>
      `execution(${prefix} ${returns.startsWith('(') ? '*' : returns} ${type}.${name}(${parameters}))`,
  );
const combination = fc
  .tuple(
    designator,
    fc.constantFrom('&&', '||', '&& !', 'and', 'or'),
    designator,
    fc.constantFrom('&&', '||'),
    designator,
  )
  .map((parts) => parts.join(' '));

export const EXPRESSIONS = [
  ...DESIGNATORS,
  ...DOUBTFUL,
  ...fc.sample(signature, { seed: 7, numRuns: 150, unbiased: true }),
  ...fc.sample(combination, { seed: 7, numRuns: 150, unbiased: true }),
];
