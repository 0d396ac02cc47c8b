import { ApiProperty, ApiPropertyOptional, PartialType } from '@nestjs/swagger'
import { Transform, Type } from 'class-transformer'
import { IsInt, IsNotEmpty, IsOptional, IsString, Min, ValidateNested } from 'class-validator'

export class Owner {
  @ApiProperty()
  @IsNotEmpty()
  name: string
}

export class CreateCatDto {
  @ApiProperty()
  @IsNotEmpty()
  name: string

  @ApiProperty()
  @IsInt()
  @Min(0)
  age: number

  @ApiPropertyOptional({ type: String, nullable: true })
  @IsOptional()
  @IsString()
  breed?: string | null

  @ApiPropertyOptional()
  @ValidateNested()
  @Type(() => Owner)
  owner?: Owner
}

export class UpdateCatDto extends PartialType(CreateCatDto) {}

export class Cat extends CreateCatDto {
  @ApiProperty()
  id: number
}

export class CatPage {
  @ApiProperty({ type: [Cat] })
  data: Cat[]

  @ApiProperty()
  total: number
}

export class CatFilter {
  @ApiPropertyOptional()
  name?: string

  @ApiPropertyOptional({ type: [String] })
  breeds?: string[]
}

export class SearchDto {
  @ApiPropertyOptional({ type: [String] })
  @Transform(({ value }) => [value].flat())
  tags?: string[]

  @ApiPropertyOptional()
  @Type(() => Date)
  bornAfter?: Date

  @ApiPropertyOptional()
  @Type(() => Number)
  minAge?: number
}
