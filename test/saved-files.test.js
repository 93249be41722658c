import { expect, test } from 'vitest';
import { brief, project, service } from './cli/project.js';

test('a line comment ends at a lone CR, in a body and in a header', async () => {
  const members = '    public void place( // nothing yet\n    ) { // first\n        audit();\n    }';
  const report = await project({ 'Orders.java': service(members).replaceAll('\n', '\r') }).analyze();
  expect(report.findings).toMatchObject([{ symbol: 'shop.Orders.place', line: 10, column: 9 }]);
  expect(report.skipped).toEqual([]);
});

test('Kotlin names may be in any script', async () => {
  const report = await project({
    'Stock.kt': `package shop
      import org.springframework.stereotype.Service
      import org.springframework.transaction.annotation.Transactional
      @Service
      open class 在庫 {
        @Transactional open fun 予約() {}
      }
      @Service
      open class Café注文(private val 店: org.springframework.context.ApplicationContext) {
        open fun 新規() = 在庫().予約()
        open fun 既存() = 店.getBean(在庫::class.java).apply { 予約() }
        @Transactional open fun 予約() {}
      }`,
  }).analyze();
  expect(brief(report)).toEqual(['unmanaged-instance shop.Café注文.新規']);
  expect(report.skipped).toEqual([]);
});

test.each([
  ['{ IsEmail }', '{ IsEmail, ValidateNested }'],
  ['{\r\n  IsEmail, // a, z\r\n}', '{\r\n  IsEmail,\r\n  ValidateNested, // a, z\r\n}'],
  ['{ IsEmail, type ValidationError }', '{ IsEmail, ValidateNested, type ValidationError }'],
])('a fix keeps the imported names %j in order', async (before, after) => {
  const app = project({
    'form.ts': `import ${before} from 'class-validator';
      import { Body, Controller, Post, ValidationPipe } from '@nestjs/common';
      import { Type } from 'class-transformer';
      class Owner { @IsEmail() email: string }
      class Form { @IsEmail() email: string; @Type(() => Owner) owner: Owner }
      @Controller() class Forms { @Post() add(@Body(ValidationPipe) form: Form) {} }`,
  });
  app.run('--fix');
  expect(app.read('form.ts')).toContain(`import ${after} from`);
});
