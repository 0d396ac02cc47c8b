import specwire from '@specwire/next-plugin'

export default specwire({ reactStrictMode: true }, { openapiFile: '../../openapi.json' })
