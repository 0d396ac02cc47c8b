export default (text) => `export default ${JSON.stringify(text)}`
