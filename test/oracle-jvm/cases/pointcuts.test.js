import { join } from 'node:path';
import { expect, test } from 'vitest';
import { link } from '../../../src/semantics/aspects/linker.js';
import { select } from '../../../src/semantics/aspects/selection.js';
import { jvmProgram } from '../../support/jvm-program.js';
import { temporaryFolder, writeFiles } from '../../support/temporary.js';
import { ORACLE, readFiles } from '../harness/files.js';
import { observe } from '../harness/observe.js';
import { BOOT } from '../harness/oracle.js';
import { projectFor } from '../harness/project.js';
import { runtimeNamed } from '../harness/runtime.js';
import { EXPRESSIONS } from './pointcut-expressions.js';

const BEANS = ['shop.core.OrderService', 'shop.core.sub.StockService', 'shop.core.sub.StockService.Shelf'];

const definition = {
  sources: readFiles(join(ORACLE, 'drivers/pointcuts/subjects')),
  drivers: [
    'pointcuts/driver',
    {
      'Expressions.java': `package shop.core; class Expressions { static final String[] ALL = {${EXPRESSIONS.map((it) => JSON.stringify(it))}}; }`,
    },
  ],
};

/** Our answers by the driver's labels: whether each expression parses, and whether it takes each method. */
function* answersOf({ program, type }) {
  const home = type('shop.core.Base');
  for (const [index, text] of EXPRESSIONS.entries()) {
    const { pointcut, faults } = link(
      { text, span: home.span },
      { program, module: program.moduleOf(home), home },
    );
    const isRejected = faults.some(({ effect }) => effect === 'rejected');
    yield { label: `parse ${index}`, text, answer: !isRejected };
    for (const bean of isRejected ? [] : BEANS.map(type)) {
      for (const method of program.methodsOf(bean)) {
        yield {
          label: `${index} ${bean.name}.${method.name}`,
          text,
          answer: select(pointcut, { program, method, bean }).matches,
        };
      }
    }
  }
}

test.each(BOOT)("the matcher agrees with AspectJ's on %s", async (name) => {
  const runtime = await runtimeNamed(name);
  const project = projectFor(definition, runtime);
  const folder = temporaryFolder();
  writeFiles(join(folder, 'project'), project.files);
  const observations = await observe(runtime, project, folder);

  const answers = [...answersOf(await jvmProgram(project.files))];
  const decided = answers.filter(({ answer }) => answer !== undefined);
  const disagreements = decided
    .filter(({ label, answer }) => observations.has(label) && answer === observations.get(label).isLost)
    .map(
      ({ label, text, answer }) => `${text}: ${label} is ${answer} here. ${observations.get(label).evidence}`,
    );
  expect(disagreements, disagreements.join('\n')).toHaveLength(0);
  expect(answers.filter(({ label }) => !observations.has(label))).toEqual([]);
  expect(decided.length / answers.length).toBeGreaterThan(0.95);
  console.log(
    `${name}: ${EXPRESSIONS.length} pointcuts, ${decided.length} of ${answers.length} answers decided`,
  );
});
