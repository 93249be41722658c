import type { TypeDecl } from '../../model/declarations.js';
import { literally } from '../../support/words.js';
import { type Application, applicationsOf } from '../spring/applications.js';
import { beanOf } from '../spring/beans.js';
import { perProgram } from '../spring/per-program.js';
import { isWoven } from '../spring/proxying.js';
import { xmlElementsOf } from '../spring/xml.js';

/** The application in which the aspect surely is no bean, if every one that holds it is in view. */
export const applicationLacking = perProgram((program, aspect: TypeDecl): Application | undefined => {
  const module = program.moduleOf(aspect);
  if (beanOf(program, aspect) || isWoven(program, module, 'aspects')) return undefined;
  if (program.config.frameworks.enabled?.includes('aspects')) return undefined;
  const applications = applicationsOf(program, module);
  if (!applications.every(({ isWhollyInView }) => isWhollyInView)) return undefined;

  // Any other use of its name may register it, as may a scan filter.
  const use = new RegExp(String.raw`\b(${literally(aspect.name)}\s*(\(|\.class|::|")|includeFilters\b)`);
  const isUsed = program.workspace.sources.some(
    ({ path, text }) => path !== aspect.file.path && use.test(text),
  );
  const isFiltered = applications
    .flatMap(({ modules }) => modules.flatMap(xmlElementsOf))
    .some(({ name }) => name === 'include-filter');
  const hasRegisteredSubclass = program.subtypesOf(aspect).some((subtype) => beanOf(program, subtype));
  return isUsed || isFiltered || hasRegisteredSubclass ? undefined : applications[0];
});
