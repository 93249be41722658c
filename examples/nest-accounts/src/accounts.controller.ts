import { Body, Controller, Delete, Param, Post, UseGuards } from '@nestjs/common';
import { AccountDto } from './account.dto';
import { AdminGuard } from './admin.guard';

@Controller('accounts')
export class AccountsController {
  private readonly accounts = new Map<string, AccountDto>();

  @Post()
  create(@Body() account: AccountDto) {
    this.accounts.set(account.email, account);
  }

  @Delete(':email')
  @UseGuards(AdminGuard)
  remove(@Param('email') email: string) {
    this.accounts.delete(email);
  }

  @Post('cleanup')
  removeAll(@Body('emails') emails: string[]) {
    for (const email of emails) this.remove(email);
  }
}
