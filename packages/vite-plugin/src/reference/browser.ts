/** What the page asks the dev server for, again and again. */
export interface State {
  /** Undefined until a run has succeeded. */
  version: string | undefined
  names: string[]
  /** Why the last run failed. */
  error: string | undefined
}

/** As much of Swagger UI as the page uses. */
declare function SwaggerUIBundle(options: object): {
  specActions: { updateSpec(text: string): void }
  errActions: { clear(filter: { source: string }): void }
}

/** Its state is in Immutable's maps and lists. */
interface Collection {
  size: number
  get(key: string): Collection
  getIn(keys: string[]): unknown
  set(key: string, value: Collection): Collection
  map(change: (item: Collection, key: string) => Collection): Collection
  filter(keeps: (item: Collection) => boolean): Collection
}

interface ViewerSystem {
  React: { createElement(component: unknown): unknown }
}

interface ButtonProps {
  showPopup: boolean
  getComponent(name: string, isContainer: boolean): unknown
}

/** The page's script. It is sent as its source text, so it may use nothing from outside itself. */
export function followDocuments(): void {
  const pollInterval = 500
  const picker = document.querySelector('#documents') as HTMLElement
  const select = picker.querySelector('select') as HTMLSelectElement
  const notice = document.querySelector('[role=alert]') as HTMLElement
  const chosen = new URLSearchParams(location.search).get('document')
  let viewer: ReturnType<typeof SwaggerUIBundle> | undefined
  let shownVersion: string | undefined
  let shownText: string | undefined

  async function get(url: string): Promise<Response> {
    const response = await fetch(url)
    if (!response.ok) throw new Error(`${url} gave ${response.status}`)
    return response
  }

  /** The generator takes `openapi: 3.1` too, and the viewer only a version in full. */
  function withFullVersion({ openapi, swagger, ...rest }: Record<string, unknown>): Record<string, unknown> {
    const [major, minor = '0', patch = '0'] = String(openapi ?? swagger).split('.')
    return major === '2' ? { swagger: '2.0', ...rest } : { openapi: `${major}.${minor}.${patch}`, ...rest }
  }

  /** A padlock still opens the dialog that names an operation's security schemes. */
  function withoutAuthorizeButton({ React }: ViewerSystem): object {
    const authorizeBtn = ({ showPopup, getComponent }: ButtonProps): unknown =>
      showPopup ? React.createElement(getComponent('authorizationPopup', true)) : null
    return { components: { authorizeBtn } }
  }

  /** The viewer's own filter does not look at an operation's name, which is what a call uses. */
  function opsFilter(tags: Collection, phrase: string): Collection {
    const matches = (text: unknown): boolean => `${text ?? ''}`.toLowerCase().includes(phrase.toLowerCase())
    const isFound = (entry: Collection): boolean =>
      matches(entry.getIn(['path'])) || matches(entry.getIn(['operation', 'operationId']))
    return tags
      .map((group, tag) => (matches(tag) ? group : group.set('operations', group.get('operations').filter(isFound))))
      .filter((group) => group.get('operations').size > 0)
  }

  function render(text: string): void {
    const spec = withFullVersion(JSON.parse(text))
    // An update keeps what is open and the place on the page, but would also keep the last version's errors.
    viewer?.errActions.clear({ source: 'resolver' })
    viewer?.specActions.updateSpec(JSON.stringify(spec))
    viewer ??= SwaggerUIBundle({
      spec,
      domNode: document.querySelector('main'),
      deepLinking: true,
      displayOperationId: true,
      filter: true,
      validatorUrl: null,
      // The page may reach no other host, so it offers to send nothing.
      supportedSubmitMethods: [],
      plugins: [withoutAuthorizeButton, () => ({ fn: { opsFilter } })],
    })
  }

  async function show({ version, names }: State): Promise<void> {
    const name = names.find((each) => each === chosen) ?? names[0] ?? ''
    const text = await (await get(`document.json?${new URLSearchParams({ name })}`)).text()
    select.replaceChildren(...names.map((each) => new Option(each, each, false, each === name)))
    picker.hidden = names.length < 2
    document.title = `${name} · API reference`
    if (text !== shownText) render(text)
    shownText = text
    shownVersion = version
  }

  function tell(message: string): void {
    // Setting it again would drop a selection, and have a screen reader repeat it.
    if (notice.textContent !== message) notice.textContent = message
    notice.hidden = message === ''
  }

  async function poll(): Promise<void> {
    try {
      const state: State = await (await get('state.json')).json()
      if (state.version && state.version !== shownVersion) await show(state)
      tell(state.error ? `${state.error}${viewer ? '\nThis is the last good version.' : ''}` : '')
    } catch {
      tell('The dev server does not answer. This page goes on when it does.')
    }
  }

  async function follow(): Promise<void> {
    if (!document.hidden) await poll()
    setTimeout(follow, pollInterval)
  }

  select.addEventListener('change', () => location.assign(`?${new URLSearchParams({ document: select.value })}`))
  void follow()
}
