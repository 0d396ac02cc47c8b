import { testBundlerMode } from '../../../test/support/bundler-mode.ts'
import { nextMode } from './mode.ts'

testBundlerMode('Next with webpack', nextMode('--webpack'))
