import { number, object, ref, string } from './documents.ts'

const fixed = (value) => ({ type: 'string', enum: [value] })

/** Each case has schemas, and code that must compile against their types. A line that starts with `!` must not. */
export const cases = {
  'a branch of allOf requires a property that another declares': {
    schemas: {
      Draft: object({ title: string, meta: object({ a: string }) }),
      Post: { allOf: [ref('Draft'), { required: ['title', 'meta'] }] },
      Typed: { allOf: [ref('Draft'), { type: 'object', required: ['title'] }] },
      NeedsTitle: { required: ['title'] },
      Shared: { allOf: [ref('Draft'), ref('NeedsTitle')] },
    },
    code: `
      takes<In<'Draft'>>({})
      is<Out<'Post'>['title'], string>()
      is<Out<'Post'>['meta'], { a?: string }>()
      is<Out<'Typed'>['title'], string>()
      is<Out<'Shared'>['title'], string>()
      !takes<In<'Post'>>({ meta: {} })
      !takes<In<'Typed'>>({ title: 'a', titel: 'b' })`,
  },
  'unevaluatedProperties beside an allOf': {
    schemas: {
      HasName: object({ name: string }, ['name']),
      NamedCounts: { allOf: [ref('HasName')], unevaluatedProperties: number },
      ClosedHeir: { allOf: [ref('HasName'), object({ age: number })], unevaluatedProperties: false },
    },
    code: `
      takes<In<'NamedCounts'>>({ name: '', cats: 2 })
      !takes<In<'NamedCounts'>>({ name: '', cats: true })
      takes<In<'ClosedHeir'>>({ name: '', age: 2 })
      !takes<In<'ClosedHeir'>>({ name: '', cats: 2 })`,
  },
  'an empty enum allows nothing, unless it is a placeholder beside a type': {
    schemas: { NoValue: { enum: [] }, Placeholder: { ...string, enum: [] } },
    code: `is<Out<'NoValue'>, never>(); is<Out<'Placeholder'>, string>()`,
  },
  'oneOf picks which property is required': {
    schemas: { Either: object({ a: string, b: number }, [], { oneOf: [{ required: ['a'] }, { required: ['b'] }] }) },
    code: `
      takes<In<'Either'>>({ a: '' })
      takes<In<'Either'>>({ b: 1 })
      !takes<In<'Either'>>({})
      !takes<In<'Either'>>({ a: 1 })`,
  },
  'a tag is the declared value, and the name only where nothing fixes it': {
    schemas: {
      Circle: object({ kind: fixed('circle'), radius: number }, ['kind', 'radius']),
      Square: object({ kind: { const: 'square' }, side: number }, ['side']),
      Blank: object({ kind: string }),
      Shape: { oneOf: [ref('Circle'), ref('Square'), ref('Blank')], discriminator: { propertyName: 'kind' } },
    },
    code: `
      is<Out<'Shape'>['kind'], 'circle' | 'square' | 'Blank'>()
      is<Out<'Blank'>['kind'], string | undefined>()
      const shape = given<Out<'Shape'>>()
      if (shape.kind === 'square') takes<number>(shape.side)`,
  },
  "a union's mapping names the heirs of a base that has none": {
    schemas: {
      Payment: object({ via: string }, ['via'], { discriminator: { propertyName: 'via' } }),
      ByCard: { allOf: [ref('Payment'), object({ last: number }, ['last'])] },
      ByCash: { allOf: [ref('Payment'), object({ change: number })] },
      Paid: {
        oneOf: [ref('ByCard'), ref('ByCash')],
        discriminator: { propertyName: 'via', mapping: { plastic: 'ByCard', coins: 'ByCash' } },
      },
    },
    code: `
      is<Out<'Paid'>['via'], 'plastic' | 'coins'>()
      const paid = given<Out<'Paid'>>()
      if (paid.via === 'plastic') takes<number>(paid.last)`,
  },
  "a grandchild has the tag that its parent's own discriminator gives it": {
    schemas: {
      Plant: object({ sort: string }, ['sort'], {
        discriminator: { propertyName: 'sort', mapping: { tree: 'Woody' } },
      }),
      Woody: { allOf: [ref('Plant')], discriminator: { propertyName: 'sort', mapping: { oak: 'Oak' } } },
      Oak: { allOf: [ref('Woody'), object({ acorns: number })] },
    },
    code: `
      is<Out<'Oak'>['sort'], 'oak'>()
      is<Out<'Woody'>['sort'], 'tree' | 'oak'>()`,
  },
  'a base that maps itself narrows beside its heir, and stands for the heirs that are not listed': {
    schemas: {
      Staff: object({ role: string }, ['role'], {
        discriminator: { propertyName: 'role', mapping: { staff: 'Staff', boss: 'Boss', temp: 'Temp' } },
      }),
      Boss: { allOf: [ref('Staff'), object({ reports: number }, ['reports'])] },
      Temp: { allOf: [ref('Staff'), object({ until: string })] },
      Anyone: { oneOf: [ref('Staff'), ref('Boss')] },
      Tagged: { oneOf: [ref('Staff'), ref('Boss')], discriminator: { propertyName: 'role' } },
    },
    code: `
      is<Out<'Anyone'>['role'] | Out<'Tagged'>['role'], 'staff' | 'temp' | 'boss'>()
      for (const one of [given<Out<'Anyone'>>(), given<Out<'Tagged'>>()]) if (one.role === 'boss') takes<number>(one.reports)`,
  },
  'a type that is inferred for a part leaves the stated ones alone': {
    schemas: { TextOrBox: { type: ['string', 'object'], allOf: [{ properties: { width: number } }] } },
    code: `
      takes<In<'TextOrBox'>>('text')
      takes<In<'TextOrBox'>>({ width: 1 })
      !takes<In<'TextOrBox'>>({ width: '1' })
      !takes<In<'TextOrBox'>>(1)`,
  },
  'a property that only a condition declares has its type, and is optional': {
    schemas: {
      Parcel: object({ abroad: { type: 'boolean' } }, [], {
        if: { properties: { abroad: { const: true } } },
        // biome-ignore lint/suspicious/noThenProperty: the keyword of JSON Schema
        then: { properties: { customs: string, code: string }, required: ['customs'] },
        else: { properties: { code: number } },
      }),
    },
    code: `
      is<Out<'Parcel'>['customs'], string | undefined>()
      is<Out<'Parcel'>['code'], string | number | undefined>()`,
  },
  'a parent is the union of its heirs': {
    schemas: {
      Pet: object({ type: string, name: string }, ['type'], {
        oneOf: [ref('Cat'), ref('Dog'), ref('Fish')],
        discriminator: { propertyName: 'type', mapping: { cat: ref('Cat').$ref, kitten: 'Cat' } },
      }),
      Cat: { allOf: [ref('Pet'), object({ lives: number }, ['lives'])] },
      Dog: { allOf: [ref('Pet'), object({ barks: { type: 'boolean' } }, ['barks'])] },
      Fish: { allOf: [ref('Pet')] },
    },
    code: `
      const pet = given<Out<'Pet'>>()
      if (pet.type === 'kitten') takes<number>(pet.lives)
      is<Out<'Pet'>['type'], 'cat' | 'kitten' | 'Dog' | 'Fish'>()
      takes<In<'Dog'>>({ type: 'Dog', name: 'Rex', barks: true })
      !takes<In<'Pet'>>({ type: 'Dog', lives: 9 })`,
  },
  'heirs of a discriminated base are tagged, at any depth': {
    schemas: {
      Vehicle: object({ type: string }, ['type'], { discriminator: { propertyName: 'type' } }),
      Car: { allOf: [ref('Vehicle'), object({ doors: number })] },
      Taxi: { allOf: [ref('Car'), object({ fare: number })] },
      Mapped: object({ type: string }, [], { discriminator: { propertyName: 'type', mapping: { one: 'One' } } }),
      One: { allOf: [ref('Mapped')] },
      Reuse: { allOf: [ref('Mapped'), object({ extra: string })] },
    },
    code: `
      is<Out<'Car'>['type'], 'Car' | 'Taxi'>()
      is<Out<'Taxi'>['type'], 'Taxi'>()
      is<Out<'One'>['type'], 'one'>()
      is<Out<'Reuse'>['type'], string | undefined>()`,
  },
  'a tag may be shared, numeric, nested or left to defaultMapping': {
    schemas: {
      Kind: { enum: ['left', 'right'] },
      Left: object({ kind: ref('Kind'), l: number }, ['l']),
      Right: object({ kind: ref('Kind'), r: number }, ['r']),
      Side: { oneOf: [ref('Left'), ref('Right')], discriminator: { propertyName: 'kind' } },
      Sides: { anyOf: [ref('Side'), ref('Blank')], discriminator: { propertyName: 'kind' } },
      First: object({ code: { type: 'integer' } }),
      Rest: object({ code: { type: 'integer' }, rest: string }, ['rest']),
      Coded: {
        oneOf: [ref('First'), ref('Rest')],
        discriminator: { propertyName: 'code', mapping: { 1: 'First' }, defaultMapping: 'Rest' },
      },
    },
    code: `
      const side = given<Out<'Side'>>()
      if (side.kind === 'left') takes<number>(side.l)
      is<Out<'Sides'>['kind'], 'left' | 'right' | 'Blank'>()
      takes<In<'Coded'>>({ code: 1 })
      takes<In<'Coded'>>({ rest: '' })
      !takes<In<'Coded'>>({ code: 2 })`,
  },
  'a value may hold itself': {
    schemas: {
      Value: { oneOf: [string, { type: 'array', items: ref('Value') }, { additionalProperties: ref('Value') }] },
      Filter: object({ all: { type: 'array', items: { $recursiveRef: '#' } } }),
    },
    code: `
      takes<In<'Value'>>({ a: ['b', { c: 'd' }] })
      !takes<In<'Value'>>({ a: [1] })
      !takes<In<'Filter'>>({ all: [{ all: 1 }] })`,
  },
  'a bare object is a record of unknown, and a closed one is empty': {
    schemas: { Bare: { type: 'object' }, Empty: { type: 'object', additionalProperties: false }, Anything: {} },
    code: `
      is<Out<'Bare'>, Record<string, unknown>>()
      is<Out<'Anything'>, unknown>()
      takes<In<'Empty'>>({})
      !takes<In<'Empty'>>({ a: 1 })`,
  },
  'items decides what follows prefixItems': {
    schemas: {
      Open: { type: 'array', prefixItems: [string, number], items: { type: 'boolean' } },
      Closed: { type: 'array', prefixItems: [string, number], items: false, minItems: 2 },
      Old: { type: 'array', items: [string], additionalItems: false },
    },
    code: `
      takes<In<'Open'>>(['', 1, true])
      takes<In<'Open'>>([''])
      !takes<In<'Open'>>(['', 1, 2])
      is<Out<'Closed'>, [string, number]>()
      is<Out<'Old'>, [string?]>()`,
  },
  'references find $defs, anchors and ids': {
    schemas: {
      Outer: object(
        { a: { $ref: '#/$defs/A' }, b: ref('Outer/$defs/A'), c: { $ref: '#mark' }, d: { $ref: 'id' } },
        [],
        {
          $defs: {
            A: number,
            B: { $anchor: 'mark', type: 'boolean' },
            C: { $id: 'https://example.com/id', ...string },
          },
        },
      ),
    },
    code: `is<Required<Out<'Outer'>>, { a: number; b: number; c: boolean; d: string }>()`,
  },
  'properties stand beside additionalProperties of another type': {
    schemas: {
      Counts: object({ name: string, inner: object({ a: string }) }, ['name'], { additionalProperties: number }),
      Extended: { allOf: [{ additionalProperties: number }, object({ label: string })] },
      ByKind: { type: 'object', propertyNames: ref('Kind'), additionalProperties: number },
    },
    code: `
      is<Out<'Counts'>['name'], string>()
      takes<In<'Counts'>>({ name: '', inner: { a: '' }, other: 1 })
      !takes<In<'Counts'>>({ name: '', other: true })
      takes<In<'Extended'>>({ label: '', other: 1 })
      is<Out<'ByKind'>, { left?: number; right?: number }>()`,
  },
  'an object that is closed by a schema that nothing meets has only its properties': {
    schemas: {
      Sealed: object({ name: string }, [], { additionalProperties: { not: {} } }),
      Unevaluated: object({ name: string }, [], { unevaluatedProperties: { not: {} } }),
    },
    code: `
      takes<In<'Sealed'>>({ name: '' })
      !takes<In<'Sealed'>>({ nmae: '' })
      !takes<In<'Unevaluated'>>({ nmae: '' })`,
  },
  'nullable lets null past an enum, a reference and a composition': {
    schemas: {
      Level: { type: 'string', enum: ['low'], nullable: true },
      Listed: { type: ['string', 'null'], enum: ['low'] },
      Wrapped: { allOf: [ref('Draft')], nullable: true },
      Member: { anyOf: [ref('Kind'), { nullable: true }] },
      Part: { allOf: [ref('Kind'), { nullable: true }] },
      Beside: { ...ref('Kind'), 'x-nullable': true },
    },
    code: `
      is<Out<'Level'>, 'low' | null>()
      is<Out<'Listed'>, 'low' | null>()
      is<Out<'Wrapped'>, Out<'Draft'> | null>()
      is<Out<'Member'>, 'left' | 'right' | null>()
      is<Out<'Part'>, 'left' | 'right' | null>()
      is<Out<'Beside'>, 'left' | 'right' | null>()`,
  },
  'readOnly and writeOnly hold at any depth': {
    schemas: {
      Id: { ...string, readOnly: true },
      Account: object({ id: ref('Id'), secret: { ...string, writeOnly: true }, name: string }, ['id', 'secret']),
      Team: object({ groups: { type: 'array', items: { type: 'array', items: ref('Account') } } }, ['groups']),
      Saved: { allOf: [object({ at: string }, ['at']), { properties: { at: { readOnly: true } } }] },
      Needed: { allOf: [ref('Account'), { required: ['id', 'name'] }] },
    },
    code: `
      takes<In<'Team'>>({ groups: [[{ secret: '' }]] })
      !takes<In<'Team'>>({ groups: [[{}]] })
      is<keyof Out<'Team'>['groups'][0][0], 'id' | 'name'>()
      takes<In<'Saved'>>({})
      is<Out<'Saved'>['at'], string>()
      takes<In<'Needed'>>({ secret: '', name: '' })`,
  },
  'a default is optional in a request and present in a response': {
    schemas: { Paged: object({ size: { ...number, default: 20 }, after: { ...string, default: null } }) },
    code: `
      takes<In<'Paged'>>({})
      is<Out<'Paged'>, { size: number; after?: string }>()`,
  },
  'bytes in a form take a Blob, and no format promises what JSON lacks': {
    schemas: {
      Upload: object(
        {
          a: { ...string, format: 'binary' },
          b: { type: 'array', items: { ...string, contentMediaType: 'image/png' } },
          c: { ...string, contentMediaType: 'image/png', contentEncoding: 'base64' },
        },
        ['a', 'b', 'c'],
      ),
      Stamp: object({ id: { type: 'integer', format: 'int64' }, at: { ...string, format: 'date-time' } }, ['id', 'at']),
    },
    code: `
      is<In<'Upload'>, { a: Blob; b: Blob[]; c: string }>()
      is<Out<'Upload'>['a'], string>()
      is<Out<'Stamp'>, { id: number; at: string }>()`,
  },
  'any name can name a schema or a property': {
    schemas: {
      ...Object.fromEntries(
        ['Record', 'Blob', 'default', '1st', 'a.b', 'a/b', 'Page«Pet»', 'pet', 'Server', '', '用户', '__proto__'].map(
          (name, index) => [name, { const: index }],
        ),
      ),
      Odd: object(Object.fromEntries(['__proto__', 'constructor', 'a"b', 'c`\nd'].map((name) => [name, string]))),
      Uses: object({ page: ref('Page%C2%ABPet%C2%BB'), slash: ref('a~1b') }, ['page', 'slash'], {
        description: 'a */ type X = ; /* @ts-ignore \u2028 b',
      }),
    },
    code: `
      is<Out<'Record' | 'Blob' | 'default' | '1st' | 'a.b' | 'pet' | 'Server' | '' | '用户' | '__proto__'>, 0 | 1 | 2 | 3 | 4 | 7 | 8 | 9 | 10 | 11>()
      is<Out<'Uses'>, { page: 6; slash: 5 }>()
      is<Out<'Odd'>['constructor' | '__proto__' | 'a"b'], string | undefined>()
      takes<In<'Odd'>>({})`,
  },
  'an heir overrides or refines what its base says': {
    schemas: {
      Base: object({ id: string, items: { type: 'array', items: {} } }, ['id', 'items'], {
        additionalProperties: false,
      }),
      Heir: { allOf: [ref('Base'), object({ id: number, items: { type: 'array', items: string }, more: string })] },
      Node: object({ next: { allOf: [ref('Node'), object({ depth: number })] } }, [], { additionalProperties: false }),
    },
    code: `
      is<Out<'Heir'>, { id: number; items: string[]; more?: string }>()
      given<Out<'Heir'>>().items.map((item) => item.length)
      takes<In<'Node'>>({ next: { depth: 1, next: {} } })`,
  },
  'sloppy keywords are read as they were meant': {
    schemas: {
      Sloppy: object({
        a: { type: 'int', required: true },
        b: { type: 'array', enum: ['x'], items: string, required: true },
        c: { type: 'string', enum: [1, 2], required: true },
        d: { type: 'object', allOf: [ref('Kind')], required: true },
        f: { type: 'string', format: 'int-or-string', required: true },
        g: { $ref: '#/properties/a', required: true },
        h: { items: string, oneOf: [{ type: 'array' }, string], required: true },
        e: { type: 'string', anyOf: [{ format: 'ipv4' }, { format: 'ipv6' }], required: true },
      }),
    },
    code: `is<Out<'Sloppy'>, { a: number; b: 'x'[]; c: '1' | '2'; d: 'left' | 'right'; e: string; f: number | string; g: number; h: unknown[] | string }>()`,
  },
  'a condition may lead back to the schema that holds it': {
    schemas: {
      // biome-ignore lint/suspicious/noThenProperty: the keyword of JSON Schema
      Link: object({ label: string, next: { type: 'object', if: { required: ['label'] }, then: ref('Link') } }),
    },
    code: `
      takes<In<'Link'>>({ next: { label: '', next: { next: {} } } })
      !takes<In<'Link'>>({ next: { label: 1 } })`,
  },
  'a condition may declare properties': {
    schemas: {
      Address: object({ country: string }, [], {
        if: { required: ['country'] },
        // biome-ignore lint/suspicious/noThenProperty: the keyword of JSON Schema
        then: { properties: { zip: string } },
      }),
    },
    code: `takes<In<'Address'>>({ country: '', zip: '' })`,
  },
}
