import {
  Body,
  Controller,
  DefaultValuePipe,
  Delete,
  Get,
  HttpCode,
  NotFoundException,
  Param,
  ParseIntPipe,
  Patch,
  Post,
  Query,
} from '@nestjs/common'
import { ApiCreatedResponse, ApiExtraModels, ApiOkResponse, ApiQuery, getSchemaPath } from '@nestjs/swagger'
import { Cat, CatFilter, CatPage, CreateCatDto, SearchDto, UpdateCatDto } from './cats.dto'

const cats: Cat[] = [1, 2, 3, 4, 5].map((id) => ({ id, name: `Cat ${id}`, age: id, breed: 'Siamese' }))
const filterSchema = { $ref: getSchemaPath(CatFilter) }

@Controller('cats')
@ApiExtraModels(CatFilter)
export class CatsController {
  @Get()
  @ApiQuery({ name: 'page', required: false })
  @ApiOkResponse({ type: CatPage })
  findAll(@Query('page', new DefaultValuePipe(1), ParseIntPipe) page: number): CatPage {
    return { data: cats.slice(2 * page - 2, 2 * page), total: cats.length }
  }

  @Get('search')
  search(@Query() query: SearchDto) {
    return query
  }

  @Get('filter-unstyled')
  @ApiQuery({ name: 'filter', schema: filterSchema })
  filterUnstyled(@Query('filter') filter: object) {
    return { filter }
  }

  @Get('filter')
  @ApiQuery({ name: 'filter', schema: filterSchema, style: 'deepObject' })
  filter(@Query('filter') filter: object) {
    return { filter }
  }

  @Get(':id')
  @ApiOkResponse({ type: Cat })
  findOne(@Param('id', ParseIntPipe) id: number): Cat {
    const cat = cats.find((each) => each.id === id)
    if (!cat) throw new NotFoundException(`Cat ${id} was not found`)
    return cat
  }

  @Post()
  @ApiCreatedResponse({ type: Cat })
  create(@Body() cat: CreateCatDto): Cat {
    return { ...cat, id: 6 }
  }

  @Patch(':id')
  @ApiOkResponse({ type: Cat })
  update(@Param('id', ParseIntPipe) id: number, @Body() changes: UpdateCatDto): Cat {
    const given = Object.entries(changes).filter(([, value]) => value !== undefined)
    return { ...this.findOne(id), ...Object.fromEntries(given) }
  }

  @Delete(':id')
  @HttpCode(204)
  remove(@Param('id', ParseIntPipe) id: number) {
    this.findOne(id)
  }
}
