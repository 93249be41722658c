import * as z from 'zod';
import { RULE_IDS } from '../engine/catalogue.js';
import { REQUIRED_ENHANCERS, REQUIRED_MODULES } from '../frameworks/nest-wiring.js';
import { SWITCHES } from '../frameworks/spring-switches.js';
import { LEVELS } from './config.js';

const globs = z.array(z.string().min(1));
const version = z.string().regex(/^\d+(\.\d+)*([.-][\w.-]+)?$/, 'must be a version such as "3.5"');
const nestFamilies = [...REQUIRED_MODULES, ...REQUIRED_ENHANCERS].map(({ family }) => family);
const families = z.array(z.enum([...new Set([...Object.keys(SWITCHES), ...nestFamilies])].sort()));

const advice = z.strictObject({
  name: z.string().min(1).describe('JVM: the qualified or simple name. TypeScript: the exported name.'),
  from: z.string().min(1).optional().describe('TypeScript: the package it must come from.'),
  mechanism: z.enum(['proxy', 'dispatcher', 'subclass', 'woven']).describe('How the advice is applied.'),
});

const frameworks = z
  .strictObject({
    container: z
      .enum(['spring', 'cdi', 'quarkus', 'micronaut', 'guice', 'hk2'])
      .describe('What manages the beans.'),
    springBoot: version.describe('The version of Spring Boot.'),
    spring: version.describe('The version of the Spring Framework.'),
    kotlin: version.describe('The version of Kotlin.'),
    proxy: z.enum(['cglib', 'jdk']).describe('The kind of proxy that Spring makes.'),
    woven: families.describe('Advice families that AspectJ weaves.'),
    enabled: families.describe('Advice families switched on somewhere that proxylint cannot see.'),
  })
  .partial();

const levels = Object.fromEntries(RULE_IDS.map((id) => [id, z.enum(LEVELS).optional()]));

/** schemas/config.schema.json is generated from this. */
export const CONFIG_SCHEMA = z
  .strictObject({
    $schema: z.string(),
    include: globs.describe('Report only on files that match one of these globs, relative to this file.'),
    exclude: globs.describe('Do not report on files that match one of these globs, relative to this file.'),
    rules: z.strictObject(levels).describe('The level of each rule.'),
    advice: z.array(advice).describe('Annotations and decorators that proxylint does not know.'),
    frameworks: frameworks.describe('Facts that replace what proxylint detects or assumes.'),
  })
  .partial()
  .meta({ title: 'proxylint.config.json' });
