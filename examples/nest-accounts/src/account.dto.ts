import { IsEmail, IsISO31661Alpha2, IsNotEmpty, ValidateNested } from 'class-validator';

export class AddressDto {
  @IsNotEmpty()
  street!: string;

  @IsISO31661Alpha2()
  country!: string;
}

export class AccountDto {
  @IsEmail()
  email!: string;

  @ValidateNested()
  addresses!: AddressDto[];
}
