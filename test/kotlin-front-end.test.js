import { describe, expect, it } from 'vitest';
import { callsIn, damagedText, frontEnd, methodNamed, nodesIn } from './support/front-end.js';

const parse = await frontEnd('kotlin');

describe('Kotlin declarations', () => {
  it('reads the package and imports', () => {
    const file = parse('@file:JvmName("X")\npackage a.`in`\nimport x.Long as Short; import q.*\nclass A');
    expect(file.packageName).toBe('a.in');
    expect(file.imports).toMatchObject([
      { from: 'x', name: 'Long', localName: 'Short' },
      { from: 'q', name: '*' },
    ]);
  });

  it('keeps the annotations of every class, which the grammar alone takes for expressions', () => {
    const { types } = parse(
      '@Target(A)\n@Retention(B)\nannotation class One\n\n@One\n@Scope("x")\nclass Two\nfun main() {}',
    );
    expect(types.map(({ kind, annotations }) => [kind, annotations.length])).toEqual([
      ['annotation', 2],
      ['class', 2],
    ]);
  });

  it('knows what is final', () => {
    const [type] = parse(
      'open class A : B() { fun a() {}; open fun b() {}; override fun c() {}; final override fun d() {} }',
    ).types;
    expect([type, ...type.methods].map(({ isFinal }) => isFinal)).toEqual([false, true, false, false, true]);
  });

  it('makes fields of constructor properties, with their use-site targets', () => {
    const [type] = parse(
      'class A\n  @Inject constructor(@field:[Min(1) Max(2)] val a: Int = 1, @Valid b: B?)',
    ).types;
    const [constructor] = type.methods;
    expect(type.fields).toHaveLength(1);
    expect(type.fields[0].parameter).toBe(constructor.parameters[0]);
    expect(type.fields[0].annotations).toMatchObject([
      { name: 'Min', useSite: 'field' },
      { name: 'Max', useSite: 'field' },
    ]);
    expect(constructor).toMatchObject({
      annotations: [{ name: 'Inject' }],
      parameters: [{ isOptional: true }, { type: { isNullable: true } }],
    });
  });

  it('tells the superclass, interfaces and delegates apart', () => {
    const [type] = parse('class A(d: D) : I<X> by d, Base<Y>(1), J by make<Z, W>() {\n  fun m() {}\n}').types;
    expect(type.extends).toMatchObject({ name: 'Base', args: [{ name: 'Y' }] });
    expect(type.delegated.map(({ name }) => name)).toEqual(['I', 'J']);
    expect(type.methods.map(({ name }) => name)).toEqual(['A', 'm']);
  });

  it('reads extension functions, accessors and companions', () => {
    const file = parse(`class A {
      suspend fun Order.total(vararg xs: Int): List<Line> { return lines }
      var size: Int = 0
        @Cached get() = count()
        private set(value) { field = value }
      companion object
    }`);
    expect(methodNamed(file, 'total')).toMatchObject({
      receiverType: { name: 'Order' },
      returnType: { args: [{ name: 'Line' }] },
      parameters: [{ isVariadic: true }],
    });
    expect(methodNamed(file, 'getSize').annotations).toMatchObject([{ name: 'Cached' }]);
    expect(methodNamed(file, 'setSize').visibility).toBe('private');
    expect(file.types[0].nested).toMatchObject([{ kind: 'object', name: 'Companion' }]);
  });

  it('reads arrays and annotations inside annotations', () => {
    const [{ args }] = parse('@Caching(evict = [Evict(names = arrayOf("a"))], put = []) class A').types[0]
      .annotations;
    expect(args[0].value.elements[0].annotation.args[0].value).toMatchObject({
      kind: 'array',
      elements: [{ value: 'a' }],
    });
    expect(args[1].value).toMatchObject({ kind: 'array', elements: [] });
  });
});

describe('Kotlin code', () => {
  const inBody = (code) => parse(`class A {\n  fun m() {\n${code}\n  }\n}`);

  it.each([
    'ok<List<Item>>(1)',
    'if (!ok(1)) return',
    'val s = "a ${ok("}")} b"',
    'val s = $$"${no()} $${ok()}"',
    'val s = """ "" ${ok()} $ """"',
    '/* outer /* inner */ no() */ ok()',
    'when (x) {\n is Cat if ok() -> 1\n in a -> 2\n -1 -> 3\n else if b -> 4\n else -> 5 }',
    'val open = value\n data.sealed = ok()',
    'outer@ for (x in xs) { ok() ?: continue@outer }',
    'val o = object : Task { override fun run() { ok() } }',
    'context(log: Log) fun local() = ok()',
    'val f: suspend (Int,) -> Map<A, B,> = { ok() }',
    'if (a) for (x in xs) ok() else while (b) c = 1',
  ])('%s', (code) => {
    const file = inBody(code);
    expect(callsIn(file)).toEqual(['ok']);
    expect(damagedText(file)).toEqual([]);
  });

  it('gives a call its named arguments and trailing lambda', () => {
    const [call, ...others] = nodesIn(inBody('this@A.save<Order>(1, flush = true) { }'), 'call');
    expect(others).toEqual([]);
    expect(call.callee.object).toMatchObject({ kind: 'this', label: 'A' });
    expect(call.typeArgs).toMatchObject([{ name: 'Order' }]);
    expect(call.args.map(({ name, value }) => name ?? value.kind)).toEqual(['literal', 'flush', 'function']);
  });

  it('gives a negated call its own span', () => {
    const file = inBody('!-this.valid(x)');
    expect(nodesIn(file, 'call').map(({ span }) => file.text.slice(span.start, span.end))).toEqual([
      'this.valid(x)',
    ]);
  });

  it('reads a chain of 5,000 calls', () => {
    expect(callsIn(inBody(`x${'.f()'.repeat(5000)}`))).toHaveLength(5000);
  });

  it('refuses absurd nesting', () => {
    expect(() => inBody(`${'run {'.repeat(3000)}${'}'.repeat(3000)}`)).toThrow(/nested/);
  });
});

describe('broken Kotlin', () => {
  const around = (member) =>
    `class A {\n  fun first() {\n    a()\n  }\n\n${member}\n\n  @Tx\n  fun last() = z()\n}\n`;

  it.each([
    ['a half-typed statement', '  fun m() {\n    val = \n  }'],
    ['an open call', '  fun m() {\n    lost(1,\n  }'],
    ['a missing brace', '  fun m() {\n    if (x) {\n      lost()\n  }'],
    ['a surplus brace', '  fun m() {\n    }\n  }'],
    ['a half-typed header', '  fun m(x: {\n    lost()\n  }'],
    ['an unclosed string', '  fun m() {\n    lost("a)\n  }'],
    ['a merge conflict', '<<<<<<< HEAD\n  fun m() {\n=======\n  fun m(x: Int) {\n>>>>>>> topic\n  }'],
  ])('keeps the members around %s', (_, member) => {
    const file = parse(around(member));
    expect(callsIn(file)).toEqual(['a', 'z']);
    expect(methodNamed(file, 'last').annotations).toHaveLength(1);
    expect(damagedText(file)).not.toEqual([]);
    expect(damagedText(file).join()).not.toMatch(/first|last/);
  });

  it('reads a class that lacks its last brace', () => {
    const file = parse('class A {\n  fun first() {\n    a()\n  }\n');
    expect(callsIn(file)).toEqual(['a']);
    expect(damagedText(file)).toEqual(['']);
  });

  it('comes to an end on a stray backtick', () => {
    expect(
      callsIn(parse(around('  fun m() {\n    val s = x\n      .y(1)\n    ` .build()\n    b()\n  }'))),
    ).toContain('z');
  });

  it('comes to an end on a file that stops in an annotation', () => {
    expect(damagedText(parse('val a = 1\n@Half(')).join()).toContain('@Half');
  });
});
