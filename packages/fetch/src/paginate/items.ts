const usualNames = ['items', 'data', 'results', 'content', 'value', 'records', 'hydra:member', 'member'] as const

type ListsIn<Page, Names> = Extract<Page[Names & keyof Page], readonly unknown[]>

/** The type of what `itemsOf` finds. */
export type ItemOf<Page> = unknown extends Page
  ? Page
  : Page extends readonly (infer Item)[]
    ? Item
    : Page extends object
      ? [ListsIn<Page, (typeof usualNames)[number]>] extends [never]
        ? [ListsIn<Page, keyof Page>] extends [never]
          ? unknown
          : ListsIn<Page, keyof Page>[number]
        : ListsIn<Page, (typeof usualNames)[number]>[number]
      : never

/** A page's items: it is a list, or has one with a usual name, or has just one. Undefined where it has no list. */
export function itemsOf(page: unknown, operation: string): unknown[] | undefined {
  if (page == null || Array.isArray(page)) return page ?? []
  const lists = Object.entries(page).filter(([, value]) => Array.isArray(value))
  const usual = lists.find(([name]) => usualNames.some((each) => each === name.toLowerCase()))
  if (usual || lists.length < 2) return (usual ?? lists[0])?.[1]
  throw new Error(`${operation}: its pages have several lists, so say which holds the items, with the option items`)
}
