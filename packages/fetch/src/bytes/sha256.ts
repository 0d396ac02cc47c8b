/** The first 32 bits of the fractions of the roots of the first primes, as FIPS 180-4 defines its constants. */
function constants(count: number, root: (value: number) => number): Int32Array {
  const primes: number[] = []
  for (let value = 2; primes.length < count; value++) if (primes.every((prime) => value % prime)) primes.push(value)
  return Int32Array.from(primes, (prime) => (root(prime) % 1) * 2 ** 32)
}

const initial = /* @__PURE__ */ constants(8, Math.sqrt)
const rounds = /* @__PURE__ */ constants(64, Math.cbrt)

type State = [number, number, number, number, number, number, number, number]

const rotate = (word: number, bits: number): number => (word >>> bits) | (word << (32 - bits))

/** SHA-256 of a text, in hex. `crypto.subtle` is missing on plain-HTTP pages and in React Native. */
export function sha256(text: string): string {
  const bytes = new TextEncoder().encode(text)
  const padded = new Uint8Array(Math.ceil((bytes.length + 9) / 64) * 64)
  const view = new DataView(padded.buffer)
  padded.set(bytes)
  padded[bytes.length] = 0x80
  view.setUint32(padded.length - 8, bytes.length / 2 ** 29)
  view.setUint32(padded.length - 4, bytes.length * 8)

  const words = new Int32Array(64)
  const word = (index: number): number => words[index] as number
  let hash = [...initial] as State
  for (let block = 0; block < padded.length; block += 64) {
    let [a, b, c, d, e, f, g, h] = hash
    rounds.forEach((constant, t) => {
      if (t < 16) words[t] = view.getInt32(block + t * 4)
      else {
        const x = word(t - 15)
        const y = word(t - 2)
        const mixed = (rotate(x, 7) ^ rotate(x, 18) ^ (x >>> 3)) + (rotate(y, 17) ^ rotate(y, 19) ^ (y >>> 10))
        words[t] = mixed + word(t - 7) + word(t - 16)
      }
      const first = h + (rotate(e, 6) ^ rotate(e, 11) ^ rotate(e, 25)) + ((e & f) ^ (~e & g)) + constant + word(t)
      const second = (rotate(a, 2) ^ rotate(a, 13) ^ rotate(a, 22)) + ((a & b) ^ (a & c) ^ (b & c))
      ;[a, b, c, d, e, f, g, h] = [(first + second) | 0, a, b, c, (d + first) | 0, e, f, g]
    })
    hash = [a, b, c, d, e, f, g, h].map((value, index) => (value + (hash[index] as number)) | 0) as State
  }
  return hash.map((value) => (value >>> 0).toString(16).padStart(8, '0')).join('')
}
