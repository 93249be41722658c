import { expect, test } from 'vitest';
import { findingsIn } from './support/analyse.js';
import { temporaryFolder } from './support/temporary.js';

const IMPORTS = `
import { Body, Controller, Module, Post, SetMetadata } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { PartialType } from '@nestjs/mapped-types';
import { Type } from 'class-transformer';
import { IsEmail, ValidateNested } from 'class-validator';
class SignUp { @IsEmail() email: string }
`;

const START = `
@Module({ controllers: [Accounts] }) class AppModule {}
NestFactory.create(AppModule).then((app) => app.listen(3000));
`;

const times = (count, line) => Array.from({ length: count }, (_, index) => line(index)).join('\n');

async function rulesFor(code) {
  const findings = await findingsIn(temporaryFolder({ 'main.ts': IMPORTS + code }));
  return findings.filter(({ severity }) => severity !== 'info').map(({ rule }) => rule);
}

test('a controller with 5,000 handlers gets one finding for each cause', async () => {
  const handlers = times(
    5000,
    (n) => `@Post('${n}') @SetMetadata('roles', ['a']) m${n}(@Body() form: SignUp) {}`,
  );
  expect(await rulesFor(`@Controller() class Accounts {\n${handlers}\n}${START}`)).toEqual([
    'advice-not-enabled',
    'advice-not-enabled',
  ]);
});

test('a gap is found below 1,000 nested classes', async () => {
  const nested = times(1000, (n) => `class D${n + 1} { @ValidateNested() @Type(() => D${n}) next: D${n} }`);
  const code = `class D0 { owner: SignUp }\n${nested}\n@Controller() class Accounts { @Post() m(@Body() form: D1000) {} }`;
  expect(await rulesFor(code)).toEqual(['missing-cascade']);
});

test('cycles among classes, types, modules and helpers end', async () => {
  const code = `
    class A extends PartialType(B) { @IsEmail() email: string }
    class B extends PartialType(A) {}
    type Loop = Loop[] | A;
    @Controller() class Accounts { @Post() m(@Body() form: Loop) {} }
    @Module({}) class Self { static register() { return { module: Self, imports: [Self.register()] }; } }
    function start(root) { start(root); return NestFactory.create(root); }
    start(Self.register());`;
  expect(await rulesFor(code)).toEqual(['validation-not-triggered']);
});
