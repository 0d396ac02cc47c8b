/** The switches of openapi-typescript 7, with its meanings. All are off by default, but for `defaultNonNullable`. */
export interface PathsFlags {
  additionalProperties?: boolean
  alphabetize?: boolean
  arrayLength?: boolean
  conditionalEnums?: boolean
  dedupeEnums?: boolean
  defaultNonNullable?: boolean
  emptyObjectsUnknown?: boolean
  enum?: boolean
  enumValues?: boolean
  excludeDeprecated?: boolean
  exportType?: boolean
  generatePathParams?: boolean
  immutable?: boolean
  makePathsEnum?: boolean
  pathParamsAsTypes?: boolean
  propertiesRequiredByDefault?: boolean
  readWriteMarkers?: boolean
  rootTypes?: boolean
  rootTypesKeepCasing?: boolean
  rootTypesNoSchemaPrefix?: boolean
}
