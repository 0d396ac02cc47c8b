import {
  Body,
  Controller,
  Get,
  Param,
  ParseFilePipeBuilder,
  Post,
  StreamableFile,
  UploadedFile,
  UseInterceptors,
} from '@nestjs/common'
import { FileInterceptor } from '@nestjs/platform-express'
import { ApiBody, ApiConsumes, ApiOkResponse, ApiParam, ApiProduces, ApiProperty } from '@nestjs/swagger'

class FileUploadDto {
  @ApiProperty({ type: 'string', format: 'binary' })
  file: unknown

  @ApiProperty()
  caption: string
}

// It looks at the first bytes, and not at the type that the client names.
const onlyImages = new ParseFilePipeBuilder().addFileTypeValidator({ fileType: 'image/png' }).build()

@Controller()
export class FilesController {
  @Post('upload')
  @UseInterceptors(FileInterceptor('file'))
  @ApiConsumes('multipart/form-data')
  @ApiBody({ type: FileUploadDto })
  upload(@UploadedFile(onlyImages) file: Express.Multer.File, @Body('caption') caption: string) {
    return { name: file.originalname, type: file.mimetype, size: file.size, caption }
  }

  @Get('report')
  @ApiProduces('application/pdf')
  @ApiOkResponse({ schema: { type: 'string', format: 'binary' } })
  report(): StreamableFile {
    return new StreamableFile(Buffer.from('%PDF-1.4 \xff', 'latin1'), {
      type: 'application/pdf',
      disposition: 'attachment; filename="report 2026.pdf"',
    })
  }

  @Get('segments/*path')
  segments(@Param('path') path: string[]) {
    return { path: path.join('/') }
  }

  @Get('files/*path')
  @ApiParam({ name: 'path', type: String })
  read(@Param('path') path: string[]) {
    return { path: path.join('/') }
  }
}
