import { describe, expect, it } from 'vitest';
import {
  addAnnotation,
  removeAnnotation,
  replaceAnnotation,
  setUseSite,
} from '../src/suggestions/jvm-annotations.js';
import { spellType } from '../src/suggestions/jvm-imports.js';
import { addField, addMethod, addParameter } from '../src/suggestions/jvm-members.js';
import { makeOverridable, setVisibility } from '../src/suggestions/jvm-modifiers.js';
import { applyEdits } from '../src/support/edits.js';
import { damagedText, frontEnd } from './support/front-end.js';

const parsers = { java: await frontEnd('java'), kotlin: await frontEnd('kotlin') };

/** The text after the edits that `build` makes for the first type of a lone file. */
function edited(language, text, build) {
  const file = parsers[language](text);
  const program = {
    fileOf: () => file,
    textOf: ({ start, end }) => text.slice(start, end),
    moduleOf: () => ({ jvm: { kotlin: { allOpen: [] } } }),
    typeNamed: () => undefined,
  };
  const edits = new Map(build(program, file.types[0]).map((edit) => [JSON.stringify(edit), edit]));
  const result = applyEdits(text, [...edits.values()]);
  expect(damagedText(parsers[language](result))).toEqual([]);
  return result;
}

const java = (text, build) => edited('java', text, build);
const kotlin = (text, build) => edited('kotlin', text, build);

describe('imports', () => {
  const importing =
    (...names) =>
    (program, type) =>
      names.flatMap((name) => spellType(program, type, name).edits);
  const annotating = (name) => (program, type) => addAnnotation(program, type, name);

  it('sorts an import in among its kin', () => {
    expect(
      java('import org.A;\nimport org.C;\n\nimport java.Z;\nclass X {}', importing('org.B', 'java.Y')),
    ).toBe('import org.A;\nimport org.B;\nimport org.C;\n\nimport java.Y;\nimport java.Z;\nclass X {}');
  });

  it('composes the first imports of a file, with its line ends', () => {
    expect(java('package p;\r\n\r\nclass X {}', importing('a.A', 'b.B'))).toBe(
      'package p;\r\n\r\nimport a.A;\r\nimport b.B;\r\n\r\nclass X {}',
    );
  });

  it.each([
    ['import a.*;\n', '@Tx'],
    ['package a;\n', '@Tx'],
    ['import b.Tx;\n', '@a.Tx'],
  ])('adds none after %j', (header, written) => {
    expect(java(`${header}class X {}`, annotating('a.Tx'))).toBe(`${header}${written}\nclass X {}`);
  });

  it('leaves a name to the wildcard that serves it', () => {
    expect(java('import b.*;\nclass X { @Tx void m() {} }', annotating('a.Tx'))).toContain('@a.Tx\nclass');
  });

  it("uses Kotlin's alias", () => {
    expect(kotlin('import a.Tx as T\nclass X', annotating('a.Tx'))).toBe('import a.Tx as T\n@T\nclass X');
  });
});

describe('annotations', () => {
  it('goes in front of a parameter and inside a qualified type argument', () => {
    const build = (
      program,
      {
        methods: [
          {
            parameters: [parameter],
          },
        ],
      },
    ) => [...addAnnotation(program, parameter, 'V'), ...addAnnotation(program, parameter.type.args[0], 'V')];
    expect(java('class X { void m(final List<a.Item> xs) {} }', build)).toContain(
      '(@V final List<a.@V Item> xs)',
    );
  });

  it('gives a primary constructor its keyword, and a property its target', () => {
    const build = (program, type) => [
      ...addAnnotation(program, type.methods[0], 'Inject'),
      ...addAnnotation(program, type.fields[0], 'V', { useSite: 'field' }),
      ...setUseSite(program, type.fields[1].annotations[0], 'field'),
    ];
    expect(kotlin('class X(val a: A, @param:Min(1) val b: Int)', build)).toBe(
      'class X @Inject constructor(@field:V val a: A, @field:Min(1) val b: Int)',
    );
  });

  it('removes one with its line, and replaces one keeping its arguments', () => {
    const build = (program, { annotations: [first, second] }) => [
      ...removeAnnotation(program, first),
      ...replaceAnnotation(program, second, 'C'),
    ];
    expect(java('  @A\n  @B(1) class X {}', build)).toBe('  @C(1) class X {}');
  });
});

describe('modifiers', () => {
  const opened = (program, type) => [type, ...type.methods].flatMap((each) => makeOverridable(program, each));
  const widened = (program, type) => type.methods.flatMap((each) => setVisibility(program, each, 'public'));

  it('drops final', () => {
    expect(java('public final class X { final void m() {} }', opened)).toBe('public class X { void m() {} }');
  });

  it('opens Kotlin declarations', () => {
    expect(
      kotlin(
        '@S internal class X { @T suspend fun a() {}; final override fun b() {}; @T /* c */ fun c() {} }',
        opened,
      ),
    ).toBe(
      '@S internal open class X { @T open suspend fun a() {}; override fun b() {}; @T /* c */ open fun c() {} }',
    );
  });

  it('widens', () => {
    expect(java('class X { private void a() {} @T <A> void b() {} }', widened)).toBe(
      'class X { public void a() {} @T public <A> void b() {} }',
    );
    expect(kotlin('class X { private fun a() {} }', widened)).toBe('class X { fun a() {} }');
  });
});

describe('members and parameters', () => {
  it("follows the file's indentation", () => {
    const build = (program, type) => [
      ...addField(program, type, ['B b;']),
      ...addMethod(program, type, ['void n() {', '\tgo();', '}']),
    ];
    expect(java('class X {\n  A a; // first\n\n  void m() {}\n}\n', build)).toBe(
      'class X {\n  A a; // first\n  B b;\n\n  void m() {}\n\n  void n() {\n    go();\n  }\n}\n',
    );
  });

  it('gives a Kotlin class a body', () => {
    expect(kotlin('class X(val a: A)\n', (program, type) => addField(program, type, ['val b = 1']))).toBe(
      'class X(val a: A) {\n    val b = 1\n}\n',
    );
  });

  it('adds a parameter in the layout of the others, and before varargs', () => {
    const adding = (parameter) => (_, type) => type.methods.flatMap((each) => addParameter(each, parameter));
    expect(java('class X { void a() {} void b(int... xs) {} }', adding('P p'))).toBe(
      'class X { void a(P p) {} void b(P p, int... xs) {} }',
    );
    expect(kotlin('class X(\n  a: A = A(),\n)', adding('p: P'))).toBe('class X(\n  a: A = A(),\n  p: P,\n)');
  });
});
