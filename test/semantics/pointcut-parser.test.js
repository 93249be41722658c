import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parsePointcut } from '../../src/semantics/aspects/pointcut-parser.js';
import { findingsIn } from '../support/analyse.js';
import { temporaryFolder } from '../support/temporary.js';

const PIECES =
  'execution within args bean @annotation @ ( ) ( ) * .. . ... + ! && || , < > [ ] ? " a.B throws new'.split(
    ' ',
  );
const nearPointcuts = fc
  .array(fc.constantFrom(...PIECES, ' ', ' and '), { maxLength: 25 })
  .map((it) => it.join(''));

test('any string gives a pointcut or a reason, never a throw', () => {
  const answers = (text) => {
    const parsed = parsePointcut(text);
    return 'error' in parsed ? parsed.error.length > 0 : parsed.pointcut.kind.length > 0;
  };
  fc.assert(fc.property(fc.oneof(fc.string({ unit: 'binary' }), nearPointcuts), answers), {
    seed: 1,
    numRuns: 5000,
  });
});

test.each(['(', '!', 'within(!', 'execution(* *(a<'])('endless nesting of %s is refused', (opener) => {
  expect(parsePointcut(opener.repeat(50_000))).toHaveProperty('error');
});

test('named pointcuts that double at each level are matched without doubling the work', async () => {
  const levels = Array.from({ length: 60 }, (_, i) => `@Pointcut("p${i}() || p${i}()") void p${i + 1}() {}`);
  const folder = temporaryFolder({
    'Shop.java': `package shop; import org.aspectj.lang.annotation.*; import org.springframework.stereotype.*;
      @Aspect @Component class Audit {
        @Pointcut("execution(* shop.Orders.refund())") void p0() {} ${levels.join('\n')}
        @Before("p60()") void note() {} }
      @Service class Orders { public void close() { refund(); } public void refund() {} }`,
  });
  expect((await findingsIn(folder)).map(({ rule }) => rule)).toEqual(['self-invocation']);
});
