import { describe, expect, test } from 'vitest';
import { brief, project } from './cli/project.js';

const IMPORTS = `package shop;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.scheduling.annotation.*;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
`;

// `save` loses nothing as long as the class keeps its `@Transactional`.
const java = (header) => `${IMPORTS}@Transactional
${header}
    public void place() {
        audit();
        save();
    }
    @Async public void audit() {}
    @Transactional public void save() {}
}
`;

const kotlin = (header) => `${IMPORTS}@Transactional
${header}
    open fun place() {
        audit()
        save()
    }
    @Async open fun audit() {}
    @Transactional open fun save() {}
}
`;

const typescript = (header) => `declare function Cacheable(): MethodDecorator;
${'\n'.repeat(5)}${header}
  place() {
    this.find();
  }
  @Cacheable() find() {}
}
`;

const lineOf = (line) => ({ file: expect.any(String), reason: `partly read: syntax error at line ${line}` });

describe('a half-typed header keeps its class', () => {
  test.each([
    ['Orders.java', java, 'public class Orders extends {'],
    ['Orders.java', java, 'public class Orders<T implements Runnable, {'],
    ['Orders.java', java, 'public class Orders'],
    ['Orders.java', java, 'pub class Orders {'],
    ['Orders.java', java, '@Service("or\nclass Orders {'],
    ['Orders.java', java, '@\nclass Orders {'],
    ['Orders.kt', kotlin, 'open class Orders : {'],
    ['Orders.kt', kotlin, 'open class Orders(val stock: Stock, {'],
    ['Orders.kt', kotlin, 'open class Orders(private val\n) {'],
    ['Orders.kt', kotlin, 'pub open class Orders {'],
    ['Orders.kt', kotlin, '@Service("or\nopen class Orders {'],
    ['orders.ts', typescript, 'export class Orders extends {'],
    ['orders.ts', typescript, '@Injectable(\nexport class Orders {'],
  ])('%s, case %#', async (name, source, header) => {
    const report = await project({ [name]: source(header) }).analyze();
    expect(brief(report)).toEqual([expect.stringMatching(/^self-invocation .*Orders\.place$/)]);
    expect(report.skipped).toEqual([lineOf(7)]);
  });
});

describe('wiring that did not parse is not called missing', () => {
  const rulesOf = ({ findings }) => findings.map(({ rule }) => rule);

  test.each([
    ['@EnableAsync clas Threads {}', []],
    [`@EnableAsync class Threads { int a = ${'('.repeat(300)}1${')'.repeat(300)}; }`, []],
    ['@Service clas Threads {}', ['advice-not-enabled']],
  ])('in Spring, case %#', async (wiring, rules) => {
    const report = await project({
      'Shop.java': `${IMPORTS}@SpringBootApplication class Shop {}`,
      'Mail.java': `${IMPORTS}@Service public class Mail { @Async public void send() {} }`,
      'Threads.java': IMPORTS + wiring,
    }).analyze();
    expect(rulesOf(report)).toEqual(rules);
    expect(report.skipped).toHaveLength(1);
  });

  test.each([
    ["const name = 'shop; app.useGlobalPipes(new ValidationPipe());", []],
    ["const name = 'shop';", ['advice-not-enabled']],
  ])('in Nest, case %#', async (wiring, rules) => {
    const report = await project({
      'accounts.ts': `import { Body, Controller, Post } from '@nestjs/common';
        import { IsEmail } from 'class-validator';
        class SignUp { @IsEmail() email: string }
        @Controller() export class Accounts { @Post() create(@Body() form: SignUp) {} }`,
      'main.ts': `import { Module, ValidationPipe } from '@nestjs/common';
        import { NestFactory } from '@nestjs/core';
        import { Accounts } from './accounts';
        @Module({ controllers: [Accounts] }) class AppModule {}
        const app = await NestFactory.create(AppModule);
        ${wiring}
        await app.listen(3000);`,
    }).analyze();
    expect(rulesOf(report)).toEqual(rules);
  });
});
