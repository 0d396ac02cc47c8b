import { expect, test } from 'vitest'
import { createApi, fileName } from '../src/index.ts'

test.each([
  ['attachment; filename=report.pdf', 'report.pdf'],
  ['inline; FILENAME = "a; b=\\"c\\".txt"; size=1', 'a; b="c".txt'],
  ['attachment; name="filename=no"; filename="yes"', 'yes'],
  ['filename="100%25.txt"', '100%25.txt'],
  [`attachment; filename*=UTF-8''%E2%82%AC%20rates; filename="EURO rates"`, '€ rates'],
  [`attachment; filename*=iso-8859-1'en'%A3%20rates`, '£ rates'],
  [`attachment; filename*=koi8-r''%C1; filename=plain`, 'plain'],
  ['attachment; filename="Ã©tÃ©.txt"', 'été.txt'],
  ['attachment; filename="été.txt"', 'été.txt'],
  ['attachment; filename="../../notes/a.txt"', 'a.txt'],
  ['attachment; filename="C:\\reports\\a.txt"', 'a.txt'],
  ['attachment; filename="C:a.txt:more"', 'a.txt_more'],
  [`attachment; filename*=UTF-8''..%2F..%5Ca%00%0A%E2%80%AE.txt`, 'a.txt'],
  ['attachment; filename=".."', undefined],
  ['attachment; filename="folder/"', undefined],
  ['attachment', undefined],
])('%s gives %s', async (header, name) => {
  const fetch = async () => new Response('', { headers: { 'content-disposition': header } })
  const result = await createApi({ routes: false, fetch }).get('/')
  expect([fileName(result), fileName(result.response)]).toEqual([name, name])
})

test('an answer with no Content-Disposition has no name', () => expect(fileName(new Response())).toBeUndefined())
