import type { Faker } from '@faker-js/faker'

type Make = (faker: Faker) => string

const timestamp: Make = (faker) => faker.date.past().toISOString().replace(/\.\d+/, '')
const slug: Make = (faker) => faker.helpers.slugify(`${faker.word.adjective()}-${faker.word.noun()}`).toLowerCase()
// Addresses stay in the ranges that are reserved for examples, so that an app which follows one reaches nobody.
const host: Make = (faker) => `${slug(faker)}.example`
const url: Make = (faker) => `https://${host(faker)}/${slug(faker)}`
const email: Make = (faker) => faker.internet.exampleEmail().toLowerCase()
const ipv4: Make = (faker) => `192.0.2.${faker.number.int({ min: 1, max: 254 })}`
const uuid: Make = (faker) => faker.string.uuid()
const digits: Make = (faker) => String(faker.number.int({ min: 1, max: 99_999 }))
const base64: Make = (faker) => btoa(faker.string.alphanumeric(12))
const capitalized = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1)

const byFormat: [RegExp, Make][] = [
  [/^date-?time$/, timestamp],
  [/^date$/, (faker) => timestamp(faker).slice(0, 10)],
  [/^time$/, (faker) => timestamp(faker).slice(11)],
  [/^http-date$/, (faker) => faker.date.past().toUTCString()],
  [/^duration$/, (faker) => `PT${faker.number.int({ min: 1, max: 59 })}M`],
  [/^(idn-)?email$/, email],
  [/^(idn-)?hostname$/, host],
  [/^(ur[il]|iri)(-reference|-template)?$/, url],
  [/^ipv4$/, ipv4],
  [/^ipv6$/, (faker) => `2001:db8::${faker.number.hex({ min: 1, max: 0xffff })}`],
  [/^(uuid\d?|guid)$/, uuid],
  [/^(byte|base64(url)?)$/, base64],
  [/^(u?int\d*|snowflake)$/, digits],
  [/^(decimal\d*|double|float|number)$/, (faker) => faker.commerce.price()],
  [/^json-pointer$/, (faker) => `/${slug(faker)}`],
  [/^relative-json-pointer$/, (faker) => `0/${slug(faker)}`],
  [/^regex$/, (faker) => `^${slug(faker)}$`],
  [/^password$/, (faker) => faker.internet.password()],
]

/** Matched against the owner's and the property's names in lower-case words, such as `user.first name`. */
const byName: [RegExp, Make][] = [
  [/\b(uuid|guid|uid)$/, uuid],
  [/\bid$/, (faker) => faker.string.alphanumeric({ length: 10, casing: 'lower' })],
  [/\be ?mail( address)?$/, email],
  [/\b(avatar|image|photo|picture|icon|logo|thumbnail)( ur[il])?$/, (faker) => `${url(faker)}.png`],
  [/\b(ur[il]|href|link|website|homepage|endpoint)$/, url],
  [/\b(at|time|timestamp|created|updated|modified|expires)$/, timestamp],
  [/\b(date|birthday)$/, (faker) => timestamp(faker).slice(0, 10)],
  [/\b(first|given) ?name$/, (faker) => faker.person.firstName()],
  [/\b(last|family|sur) ?name$/, (faker) => faker.person.lastName()],
  [/\b(user ?name|login|handle|nickname)$/, (faker) => faker.internet.username().toLowerCase()],
  [/\bfile ?name$|\b(file|attachment)\.name$/, (faker) => faker.system.commonFileName()],
  [
    /\b(full name|author|owner)$|\b(user|person|author|owner|customer|member|contact|employee)\b.*\bname$/,
    (faker) => faker.person.fullName(),
  ],
  [/\b(company|organi[sz]ation|vendor|brand)(.name)?$/, (faker) => faker.company.name()],
  [/\b(product|item)\b.*\bname$/, (faker) => faker.commerce.productName()],
  [/\bpet\b.*\bname$/, (faker) => faker.animal.petName()],
  [
    /\b(phone|mobile|telephone)( number)?$/,
    (faker) => `+1202555${faker.number.int({ min: 100, max: 199 }).toString().padStart(4, '0')}`,
  ],
  [/\b(host ?name|host|domain)$/, host],
  [/\bip( address)?$/, ipv4],
  [/\b(street|address)( line)? ?\d?$/, (faker) => faker.location.streetAddress()],
  [/\bcity$/, (faker) => faker.location.city()],
  [/\bcountry code$/, (faker) => faker.location.countryCode()],
  [/\bcountry$/, (faker) => faker.location.country()],
  [/\b(zip|post(al)?)( ?code)?$/, (faker) => faker.location.zipCode()],
  [/\btime ?zone$/, (faker) => faker.location.timeZone()],
  [/\bcurrency( code)?$/, (faker) => faker.finance.currencyCode()],
  [/\b(language|locale|lang)$/, (faker) => faker.helpers.arrayElement(['en', 'de', 'fr', 'es', 'ja'])],
  [/\b(price|amount|cost|balance)$/, (faker) => faker.commerce.price()],
  [/\bcolou?r$/, (faker) => faker.color.rgb()],
  [/\b(mime|content|media) ?type$/, (faker) => faker.system.mimeType()],
  [/\bversion$/, (faker) => faker.system.semver()],
  [/\b(sha\d*|hash|checksum|digest|etag)$/, (faker) => faker.git.commitSha()],
  [/\b(token|secret|password|cursor|signature)$/, (faker) => faker.string.alphanumeric(24)],
  [/\bpath$/, (faker) => faker.system.filePath()],
  [/\b(slug|key|code|namespace)$/, slug],
  [
    /\b(description|summary|message|detail|comment|note|bio|body|text|content|reason|caption)$/,
    (faker) => faker.hacker.phrase(),
  ],
  [/\b(title|subject|headline)$/, (faker) => capitalized(faker.company.buzzPhrase())],
  [/\b(name|label)$/, (faker) => capitalized(`${faker.word.adjective()} ${faker.word.noun()}`)],
]

/** `userIds` and `user_ids` both give `user id`. */
export function wordsOf(name: string): string {
  return name
    .replace(/([a-z\d])([A-Z])/g, '$1 $2')
    .replace(/[^a-z\d]+/gi, ' ')
    .trim()
    .toLowerCase()
    .replace(/(?<!s|statu|expire)s$/, '')
}

export function textForFormat(format: string, faker: Faker): string | undefined {
  return byFormat.find(([pattern]) => pattern.test(format))?.[1](faker)
}

/** Text that looks right for a property of this name. */
export function textForName(owner: string, name: string, faker: Faker): string | undefined {
  const words = `${wordsOf(owner)}.${wordsOf(name)}`
  return byName.find(([pattern]) => pattern.test(words))?.[1](faker)
}
