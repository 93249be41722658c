const words = (text: string) => text.trim().split(/\s+/);

/** The JDK types that rules reason about, so that they resolve under a wildcard import too. */
export const JDK_PACKAGES: Record<string, string[]> = {
  'java.lang': words(`
    Object String CharSequence StringBuilder StringBuffer Boolean Byte Short Integer Long Float Double Character Number
    Void Class Enum Record Comparable Iterable Runnable Thread ThreadLocal AutoCloseable Cloneable System Math
    Throwable Error Exception RuntimeException IllegalArgumentException IllegalStateException NullPointerException
    UnsupportedOperationException InterruptedException ClassNotFoundException NumberFormatException
    ArithmeticException SecurityException ReflectiveOperationException CloneNotSupportedException
    Override Deprecated SuppressWarnings FunctionalInterface SafeVarargs`),
  'java.util': words(`
    Collection List Set SortedSet NavigableSet Queue Deque Map SortedMap NavigableMap ArrayList LinkedList Vector
    HashSet LinkedHashSet TreeSet EnumSet ArrayDeque HashMap LinkedHashMap TreeMap EnumMap Properties Iterator Optional
    OptionalInt OptionalLong OptionalDouble Date Calendar UUID Locale Currency Timer TimerTask Comparator`),
  'java.util.concurrent': words(`
    Future CompletableFuture CompletionStage Callable Executor ExecutorService ScheduledExecutorService
    ThreadPoolExecutor ForkJoinPool ConcurrentMap ConcurrentHashMap ExecutionException TimeoutException`),
  'java.util.function': words('Function BiFunction Supplier Consumer BiConsumer Predicate UnaryOperator'),
  'java.util.stream': words('Stream'),
  'java.time': words(`
    Instant LocalDate LocalDateTime LocalTime OffsetDateTime OffsetTime ZonedDateTime Duration Period Year YearMonth
    MonthDay`),
  'java.math': words('BigDecimal BigInteger'),
  'java.io': words('Serializable Closeable File InputStream OutputStream IOException'),
};

export const OBJECT = 'java.lang.Object';
export const STRING = 'java.lang.String';
export const INHERITED = ['java.lang.annotation.Inherited'];

export const BOXES: ReadonlyMap<string, string> = new Map([
  ['boolean', 'java.lang.Boolean'],
  ['byte', 'java.lang.Byte'],
  ['short', 'java.lang.Short'],
  ['char', 'java.lang.Character'],
  ['int', 'java.lang.Integer'],
  ['long', 'java.lang.Long'],
  ['float', 'java.lang.Float'],
  ['double', 'java.lang.Double'],
]);

/** Kotlin's built-in names, as the JVM sees them. */
export const KOTLIN_BUILT_INS: ReadonlyMap<string, string> = new Map([
  ['Any', OBJECT],
  ['Unit', 'void'],
  ['Array', '[]'],
  ...words('Boolean Byte Short Char Int Long Float Double').map(
    (name) => [name, name.toLowerCase()] as const,
  ),
  ...words('Collection List Set Map Iterator').flatMap((name) =>
    [name, `Mutable${name}`].map((written) => [written, `java.util.${name}`] as const),
  ),
  ...words('ArrayList HashSet LinkedHashSet HashMap LinkedHashMap').map(
    (name) => [name, `java.util.${name}`] as const,
  ),
]);

/** The interfaces that tell the collections apart when an overload is chosen. */
export const COLLECTION_KINDS: ReadonlyMap<string, string[]> = new Map(
  Object.entries({
    Collection: '',
    List: 'Collection',
    Set: 'Collection',
    ArrayList: 'List Collection',
    LinkedList: 'List Collection',
    HashSet: 'Set Collection',
    LinkedHashSet: 'HashSet Set Collection',
    TreeSet: 'Set Collection',
    Map: '',
    HashMap: 'Map',
    LinkedHashMap: 'HashMap Map',
    TreeMap: 'Map',
  }).map(([name, supertypes]) => [`java.util.${name}`, words(supertypes).map((each) => `java.util.${each}`)]),
);
