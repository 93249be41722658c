import { expect, test } from 'vitest';
import { brief, project, service } from './cli/project.js';

const SIZE = 5000;
const SOUND = 'self-invocation shop.Orders.place';

const times = (count, line) => Array.from({ length: count }, (_, index) => line(index)).join('\n');
const nested = (depth) => `${'{'.repeat(depth)}${'}'.repeat(depth)}`;

const IMPORTS = [
  'jakarta.validation.*',
  'jakarta.validation.constraints.*',
  'org.aspectj.lang.annotation.*',
  'org.springframework.scheduling.annotation.*',
  'org.springframework.stereotype.*',
  'org.springframework.web.bind.annotation.*',
]
  .map((name) => `import ${name};\n`)
  .join('');

const java = (code, members = '') =>
  `${IMPORTS}@Service public class Odd { @Async public void send() {} ${members} public void run() { ${code} } }`;

const kotlin = (code) =>
  `${IMPORTS}@Service open class Odd {\n@Async open fun send() {}\nopen fun run() { ${code} }\n}`;

const typescript = (code) => `declare function Cacheable(): MethodDecorator;
  export class Odd { @Cacheable() send() {} run() { ${code} } }`;

const check = (name, text) => project({ [name]: text, 'Orders.java': service() }).analyze();

test.each([
  ['a Java chain', 'Odd.java', java(`start(() -> send())${'.then(a -> a)'.repeat(SIZE)};`)],
  ['a Kotlin chain', 'Odd.kt', kotlin(`listOf(send())${'.map { it }'.repeat(SIZE)}`)],
  ['a TypeScript chain', 'odd.ts', typescript(`start(this.send())${'.then(next)'.repeat(SIZE)};`)],
  [
    'aliases',
    'Odd.java',
    java(`Odd a0 = this; ${times(SIZE, (n) => `Odd a${n + 1} = a${n};`)} a${SIZE}.send();`),
  ],
  [
    'Java array types',
    'Odd.java',
    java('send();', `@PostMapping public void add(@Valid Odd${'[]'.repeat(SIZE)} all) {}`),
  ],
  ['TypeScript array types', 'odd.ts', typescript(`this.send(); new Set<Odd${'[]'.repeat(SIZE)}>();`)],
  [
    'composed annotations',
    'Odd.java',
    `${java('send();')} @Async @interface A0 {} ${times(200, (n) => `@A${n} @interface A${n + 1} {}`)}`,
  ],
  [
    'Java cycles',
    'Odd.java',
    `${java('send();', 'static final String A = B, B = A;')}
    @Back @Async @interface Forth {} @Forth @interface Back {}
    class Hen<T extends U, U extends T> extends Egg { @Back public void lay(T egg) {} }
    class Egg extends Hen<Egg, Egg> { @Valid Egg next; @NotNull String name; }
    @RestController class Farm { @PostMapping void add(@Valid @RequestBody Egg egg) {} }
    @Aspect @Component class Loop { @Pointcut("b()") void a() {} @Pointcut("a()") void b() {} @Before("a()") void log() {} }`,
  ],
  [
    'Kotlin cycles',
    'Odd.kt',
    `${kotlin('val a = b\nval b = a\na.send()\nsend()')}
    typealias Some = Many
    typealias Many = List<Some>
    open class Hen(@field:Valid val eggs: Some) : Egg()
    open class Egg : Hen()`,
  ],
  [
    'TypeScript cycles',
    'odd.ts',
    `import { applyDecorators } from '@nestjs/common';
    ${typescript('this.send();')}
    const Forth = () => applyDecorators(Back(), Back());
    const Back = () => Forth();
    class Hen extends Egg { @Forth() lay() {} }
    class Egg extends Hen { hatch() { this.lay(); } }`,
  ],
])('every rule gets through %s', async (_, name, text) => {
  const report = await check(name, text);
  expect(brief(report)).toEqual(expect.arrayContaining(['self-invocation Odd.run', SOUND]));
  expect(report.skipped).toEqual([]);
});

test.each([
  [
    'Odd.java',
    `class Odd { public static void main(String[] a) { SpringApplication.run(a); ${nested(300)} } }`,
  ],
  ['Odd.java', java(`boolean b = ${'!'.repeat(SIZE)}true;`)],
  ['Odd.kt', kotlin(nested(300))],
  ['odd.ts', typescript(nested(50_000))],
])('%s past the nesting limit is listed by itself, case %#', async (file, text) => {
  const report = await check(file, text);
  expect(brief(report)).toEqual([SOUND]);
  expect(report.skipped).toEqual([{ file, reason: expect.stringContaining('nested') }]);
});
