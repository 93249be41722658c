import fc from 'fast-check';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { decode, encode } from '../../src/workspace/files/encoding.js';
import { artifact, load, loadFolder, moduleWith, pom } from './support.js';

const FILE = 'src/main/java/A.java';

async function expectRoundTrip(text, bytes, build = {}) {
  const { workspace } = await load({ [FILE]: bytes, ...build });
  const [source] = workspace.sources;
  expect(source.text).toBe(text);
  expect(workspace.bytesFor(source.path, text)).toEqual(bytes);
}

test.each([
  ['utf8', false, '订单 😀'],
  ['utf8', true, '订单 😀'],
  ['utf16le', true, '订单 😀'],
  ['utf16be', true, '订单 😀'],
  ['utf16le', false, 'größe'],
  ['utf16be', false, 'größe'],
  ['latin1', false, 'Größe prüfen, déjà vu'],
  ['latin1', false, 'Müller'],
  ['gbk', false, '保存订单并发送通知'],
  ['gbk', false, '订单乗'],
  ['shift_jis', false, '注文を保存するサービス'],
  ['shift_jis', false, '表'],
])('undeclared %s (BOM: %s) with "%s" is read and written back', async (charset, addBOM, words) => {
  const text = `class A {\r\n  String s = "${words}";\r}\n`;
  await expectRoundTrip(text, iconv.encode(text, charset, { addBOM }));
});

test.each([
  {
    'pom.xml': pom(
      'shop',
      '<properties><project.build.sourceEncoding>Cp1251</project.build.sourceEncoding></properties>',
    ),
  },
  { 'build.gradle': "tasks.withType(JavaCompile) { options.encoding = 'windows-1251' }" },
])('the encoding that the build declares wins: %j', async (build) => {
  await expectRoundTrip('class Заказ {}', iconv.encode('class Заказ {}', 'win1251'), build);
});

test('text that the encoding cannot hold is not encoded', async () => {
  const { workspace } = await load({ [FILE]: Buffer.from('// Müller', 'latin1') });
  expect(workspace.bytesFor(workspace.sources[0].path, '// 订单')).toBeUndefined();
});

test('any bytes decode without throwing, and Latin-1 keeps them all', () => {
  fc.assert(
    fc.property(fc.uint8Array({ maxLength: 40 }), (array) => {
      const bytes = Buffer.from(array);
      const decoded = decode(bytes, () => undefined);
      if (decoded?.encoding.charset === 'latin1')
        expect(encode(decoded.text, decoded.encoding)).toEqual(bytes);
    }),
    { seed: 1, numRuns: 500 },
  );
});

test.each(['utf8', 'utf16le'])(
  'build files and settings are read in %s with a BOM and bare CRs',
  async (charset) => {
    const saved = (text) => iconv.encode(text.replaceAll('\n', '\r'), charset, { addBOM: true });
    const settings = { 'src/main/resources/application.yml': saved('a:\n  b: é\n') };
    const maven = await moduleWith({
      'pom.xml': saved(
        pom('shop', artifact('parent', 'org.springframework.boot:spring-boot-starter-parent:3.5.1')),
      ),
    });
    const gradle = await moduleWith({
      ...settings,
      'build.gradle': saved('// shop\nplugins {\nid \'org.springframework.boot\' version "$boot"\n}'),
      'gradle.properties': saved('x=1\nboot=2.7.18\n'),
    });
    expect([maven.jvm.bootVersion, gradle.jvm.bootVersion]).toEqual(['3.5.1', '2.7.18']);
    expect(gradle.jvm.settings('a.b')[0].value).toBe('é');
  },
);

test('an overlay replaces the text on disk', async () => {
  const { folder, workspace: first } = await load({ [FILE]: 'class A {}' });
  const [{ path }] = first.sources;
  const { workspace } = await loadFolder(folder, { overlay: new Map([[path, 'class B {}']]) });
  expect([workspace.sources[0].text, workspace.textOf(path)]).toEqual(['class B {}', 'class B {}']);
});
