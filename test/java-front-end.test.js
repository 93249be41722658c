import { describe, expect, it } from 'vitest';
import { enclosingMember, nodesOfKind } from '../src/model/walk.js';
import { callsIn, damagedText, frontEnd, methodNamed } from './support/front-end.js';

const parse = await frontEnd('java');

describe('Java declarations', () => {
  it('reads the package and every sort of import', () => {
    const file = parse(`/* licence */ package a . b;
      import module java.base; import static x.Y.*; import /* odd */ q
        .R;
      class A {}`);
    expect(file.packageName).toBe('a.b');
    expect(file.imports).toMatchObject([
      { from: 'x.Y', name: '*', isStatic: true },
      { from: 'q', name: 'R', localName: 'R', isStatic: false },
    ]);
    expect(damagedText(file)).toEqual([]);
  });

  it('fills in what the language implies', () => {
    const [type] = parse(
      'interface I { int K = 1; void a(); default void b() {} record R(int x) {} class C {} }',
    ).types;
    expect(type.fields[0]).toMatchObject({ visibility: 'public', isStatic: true, isFinal: true });
    expect(type.methods.map((method) => method.isAbstract)).toEqual([true, false]);
    expect(type.nested.map(({ isStatic, isFinal }) => [isStatic, isFinal])).toEqual([
      [true, true],
      [true, false],
    ]);
    expect(type.nested[0].fields[0]).toMatchObject({ name: 'x', visibility: 'private', isFinal: true });
  });

  it('is not misled by braces and keywords in comments, literals and annotations', () => {
    const file = parse(`class A {
      @Tx(on = { B.class }, /* class { */ note = "}") /* enum */ void record(char c) { c = '}'; // }
        a("""
          \\""" }
          """); }
      Runnable r = () -> { b(); };
      void last() { c(); }
    }`);
    expect(file.types[0].methods.map(({ name }) => name)).toEqual(['record', 'last']);
    expect(callsIn(file)).toEqual(['b', 'a', 'c']);
    expect(damagedText(file)).toEqual([]);
  });

  it('makes a class of a compact source file', () => {
    const [type] = parse('int count = 0;\nvoid main() { run(); }').types;
    expect(type).toMatchObject({
      name: 'Sample',
      isFinal: true,
      fields: [{ name: 'count' }],
      methods: [{ name: 'main' }],
    });
  });

  it('keeps the annotations on the dots of varargs', () => {
    const { type } = methodNamed(parse('class A { void m(String @NotEmpty ... xs) {} }'), 'm').parameters[0];
    expect(type).toMatchObject({
      kind: 'array',
      annotations: [{ name: 'NotEmpty' }],
      args: [{ name: 'String' }],
    });
  });

  it('links the code of an anonymous class to the method around it', () => {
    const method = methodNamed(parse('class A { void m() { new Task() { void run() { go(); } }; } }'), 'm');
    const [call] = nodesOfKind(method.body.root, 'call');
    expect(enclosingMember(call).owner).toMatchObject({ kind: 'anonymous', outer: { name: 'A' } });
    expect(enclosingMember(call.parent.parent)).toBe(method);
  });
});

describe('recent Java syntax', () => {
  it.each([
    'if (x < 0) throw new Bad(); super(x); ok();',
    'switch (o) { case Shape.Box(var w, Shape.Dot(int x)) when w > x -> ok(); default -> {} }',
    'switch (o) { case Cat _, Dog _ -> ok(); case null, default -> {} }',
    'switch (o) { case Box(Cat _), Box(Dog _) -> ok(); }',
    'switch (o) { case final Cat c -> ok(); case int i -> {} }',
    'if (o instanceof a.Pair<A, B>(final A a, _)) ok();',
    'int n = switch (k) { case 1: yield ok(); default: yield 0; };',
    'try (var _ = lock) { for (var _ : xs) ok(); } catch (A | B _) {}',
    'int caf\\u00e9 = ok();',
  ])('%s', (code) => {
    const file = parse(`class A { A() { ${code} } }`);
    expect(callsIn(file)).toContain('ok');
    expect(damagedText(file)).toEqual([]);
  });

  it('gives text blocks their value', () => {
    const [field] = parse('class A { String s = """\n    a\\\n    b\n      c\n    """; }').types[0].fields;
    expect(nodesOfKind(field.initializer.root, 'literal')[0].value).toBe('ab\n  c\n');
  });
});

describe('broken Java', () => {
  const around = (member) =>
    `class A {\n  void first() {\n    a();\n  }\n\n${member}\n\n  void last() {\n    z();\n  }\n}\n`;

  it.each([
    ['a half-typed statement', '  void m() {\n    int x = ;\n  }'],
    ['an open call', '  void m() {\n    lost(1,\n  }'],
    ['a missing brace', '  void m() {\n    if (x) {\n      lost();\n  }'],
    ['a surplus brace', '  void m() {\n    lost();\n    }\n  }'],
    ['a half-typed header', '  public void m(String {\n    lost();\n  }'],
    ['an unclosed string', '  void m() {\n    lost("a);\n  }'],
    ['a merge conflict', '<<<<<<< HEAD\n  void m() {\n=======\n  void m(int x) {\n>>>>>>> topic\n  }'],
  ])('keeps the members around %s', (_, member) => {
    const file = parse(around(member));
    expect(callsIn(file)).toEqual(['a', 'z']);
    expect(damagedText(file)).not.toEqual([]);
    expect(damagedText(file).join()).not.toMatch(/first|last/);
  });

  it('keeps the sound statements of a body', () => {
    const file = parse(around('  void m() {\n    b();\n    int x = ;\n    c();\n  }'));
    expect(callsIn(file)).toEqual(['a', 'b', 'c', 'z']);
  });
});

describe('extreme Java', () => {
  it.each([
    ['calls', `x${'.f()'.repeat(5000)};`],
    ['additions', `s = f()${' + f()'.repeat(4999)};`],
    ['else-ifs', `${'if (f()) {} else '.repeat(5000)} {}`],
  ])('reads a chain of 5,000 %s', (_, code) => {
    expect(callsIn(parse(`class A { void m() { ${code} } }`))).toHaveLength(5000);
  });

  it('refuses absurd nesting', () => {
    expect(() => parse(`class A { int m() { return ${'('.repeat(3000)}1${')'.repeat(3000)}; } }`)).toThrow(
      /nested/,
    );
  });

  it('marks absurd nesting without brackets as damaged', () => {
    expect(damagedText(parse(`class A { boolean m() { return ${'!'.repeat(9000)}x; } }`))).toHaveLength(1);
  });
});
