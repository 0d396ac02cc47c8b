import { astro, type Bundler, nuxt } from './bundlers.ts'

export interface Framework {
  name: string
  /** Any of these packages shows that it is in use. */
  dependencies: string[]
  /** Only where the package's range starts at one of these major versions. */
  majors?: number[]
  /** Where our plugin goes, given the bundler whose config lies in the project. Undefined where we have none. */
  bundler(configured: Bundler | undefined): Bundler | undefined
  /** Its module registers the types and generates for each of its commands, so tsconfigs and scripts stay. */
  setsItselfUp?: boolean
}

/** The framework reads a bundler's config where there is one. A new file would be ignored, or would lack its plugin. */
const asConfigured: Framework['bundler'] = (configured) => configured
/** The framework builds in its own way. A bundler's config beside it is for tests or stories. */
const noPlugin: Framework['bundler'] = () => undefined

/** The first that matches wins, so one that is built on another stands above it. */
const frameworks: Framework[] = [
  // The module needs Nuxt 4.
  { name: 'Nuxt', dependencies: ['nuxt'], majors: [2, 3], bundler: noPlugin },
  { name: 'Nuxt', dependencies: ['nuxt'], bundler: () => nuxt, setsItselfUp: true },
  { name: 'Astro', dependencies: ['astro'], bundler: () => astro },
  { name: 'Next', dependencies: ['next'], bundler: asConfigured },
  { name: 'SvelteKit', dependencies: ['@sveltejs/kit'], bundler: asConfigured },
  { name: 'React Router', dependencies: ['@react-router/dev'], bundler: asConfigured },
  { name: 'TanStack Start', dependencies: ['@tanstack/react-start', '@tanstack/solid-start'], bundler: asConfigured },
  { name: 'Analog', dependencies: ['@analogjs/platform', '@analogjs/vite-plugin-angular'], bundler: asConfigured },
  { name: 'Angular', dependencies: ['@angular/core'], bundler: noPlugin },
  { name: 'Expo', dependencies: ['expo'], bundler: noPlugin },
  { name: 'React Native', dependencies: ['react-native'], bundler: asConfigured },
  { name: 'Gatsby', dependencies: ['gatsby'], bundler: asConfigured },
  { name: 'Create React App', dependencies: ['react-scripts'], bundler: asConfigured },
  { name: 'Vue CLI', dependencies: ['@vue/cli-service'], bundler: asConfigured },
  { name: 'Docusaurus', dependencies: ['@docusaurus/core'], bundler: asConfigured },
]

/** `ranges` has the version range of each of the project's dependencies. */
export function findFramework(ranges: Map<string, string>): Framework | undefined {
  const majorOf = (name: string): number => Number(/^[\^~]?(\d+)/.exec(ranges.get(name) ?? '')?.[1])
  return frameworks.find(({ dependencies, majors }) =>
    dependencies.some((name) => ranges.has(name) && (!majors || majors.includes(majorOf(name)))),
  )
}
