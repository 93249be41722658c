import { COMPONENT } from '../../frameworks/spring-beans.js';
import type { FieldDecl, MethodDecl, TypeDecl } from '../../model/declarations.js';
import { hasModifier, ownerOf } from '../../model/walk.js';
import type { JvmProgram } from '../jvm/program.js';

/** The plugin follows meta-annotations through the class path, which is out of view. */
const CARRY_COMPONENT = [
  'org.springframework.stereotype.Service',
  'org.springframework.stereotype.Repository',
  'org.springframework.stereotype.Controller',
  'org.springframework.context.annotation.Configuration',
  'org.springframework.web.bind.annotation.RestController',
  'org.springframework.web.bind.annotation.ControllerAdvice',
  'org.springframework.web.bind.annotation.RestControllerAdvice',
  'org.springframework.boot.SpringBootConfiguration',
  'org.springframework.boot.autoconfigure.SpringBootApplication',
  'org.springframework.boot.autoconfigure.AutoConfiguration',
  'org.springframework.boot.jackson.JsonComponent',
  'org.springframework.boot.test.context.TestComponent',
  'org.springframework.boot.test.context.TestConfiguration',
  'org.springframework.ws.server.endpoint.annotation.Endpoint',
];

/**
 * The all-open plugin opens a class, and its members, when the class itself or a supertype carries one of its
 * annotations. One on a method opens nothing, and a written `final` wins.
 */
export function isOpenedByPlugin(
  program: JvmProgram,
  declaration: TypeDecl | MethodDecl | FieldDecl,
): boolean {
  const type = ownerOf(declaration);
  if (type.file.language !== 'kotlin' || type.kind !== 'class' || hasModifier(declaration, 'final'))
    return false;
  const { allOpen } = program.moduleOf(type).jvm.kotlin;
  if (allOpen.length === 0) return false;
  const opening = allOpen.includes(COMPONENT) ? [...allOpen, ...CARRY_COMPONENT] : allOpen;
  return program.hierarchyOf(type).some((each) => program.annotationsOn(each, opening).length > 0);
}
