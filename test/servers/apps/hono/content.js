export const body = (schema, type = 'application/json') => ({ required: true, content: { [type]: { schema } } })

export const answer = (schema, type = 'application/json') => ({ description: '', content: { [type]: { schema } } })
