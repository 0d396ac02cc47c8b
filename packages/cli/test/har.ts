const pairs = (record = {}) => Object.entries(record).map(([name, value]) => ({ name, value }))

/** An entry for a call such as `GET /users/1`. `answer` and `body` are JSON unless they are text. */
export function entry(call, answer, { status = 200, body, headers, type = 'application/json', ...more } = {}) {
  const [method, address] = call.split(' ')
  const text = (value) => (typeof value === 'string' ? value : JSON.stringify(value))
  const { bodyType = 'application/json', ...rest } = more
  return {
    request: {
      method,
      url: address.startsWith('/') ? `https://api.example.com${address}` : address,
      headers: pairs(headers),
      postData: body === undefined ? undefined : { mimeType: bodyType, text: text(body) },
    },
    response: { status, headers: [], content: { mimeType: type, text: text(answer) } },
    ...rest,
  }
}

export const harOf = (...entries) => ({ log: { version: '1.2', creator: { name: 'Test', version: '1' }, entries } })
