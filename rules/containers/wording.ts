import type { Container } from '../../src/config/config.js';
import type { TypeDecl } from '../../src/model/declarations.js';
import { containerOf } from '../../src/semantics/containers/detect.js';
import { enterpriseBeanOf } from '../../src/semantics/containers/enterprise-beans.js';
import type { JvmProgram } from '../../src/semantics/jvm/program.js';

const NAMES: Record<Container, string> = {
  spring: 'Spring',
  cdi: 'CDI',
  quarkus: 'Quarkus',
  micronaut: 'Micronaut',
  guice: 'Guice',
  hk2: 'HK2',
};

export function nameOfContainer(program: JvmProgram, type: TypeDecl): string {
  return enterpriseBeanOf(program, type) ? 'the EJB container' : NAMES[containerOf(program, type)];
}

/** How the container refuses a bean. */
export function failureOf(program: JvmProgram, bean: TypeDecl): string {
  const failures: Partial<Record<Container, string>> = {
    quarkus: 'the build fails',
    micronaut: `\`${bean.name}\` does not compile`,
    guice: `injecting \`${bean.name}\` fails`,
  };
  return failures[containerOf(program, bean)] ?? 'the deployment fails';
}
