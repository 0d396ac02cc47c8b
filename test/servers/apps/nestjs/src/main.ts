import { Module, ValidationPipe } from '@nestjs/common'
import { NestFactory } from '@nestjs/core'
import type { NestExpressApplication } from '@nestjs/platform-express'
import { DocumentBuilder, SwaggerModule } from '@nestjs/swagger'
import cookieParser from 'cookie-parser'
import { AppController } from './app.controller'
import { AuthController, csrf } from './auth.controller'
import { CatsController } from './cats.controller'
import { FilesController } from './files.controller'

@Module({ controllers: [AppController, AuthController, CatsController, FilesController] })
class AppModule {}

async function bootstrap() {
  const app = await NestFactory.create<NestExpressApplication>(AppModule, { logger: ['error'] })
  app.set('query parser', 'extended')
  app.use(cookieParser())
  app.use('/auth/nickname', csrf.doubleCsrfProtection)
  app.useGlobalPipes(new ValidationPipe({ transform: true }))
  const config = new DocumentBuilder().setTitle('Cats').setVersion('1.0').addBearerAuth().build()
  SwaggerModule.setup('api', app, () => SwaggerModule.createDocument(app, config))
  await app.listen(Number(process.env.PORT), '127.0.0.1')
}
bootstrap()
