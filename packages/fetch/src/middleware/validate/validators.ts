import { matchType } from '../../codecs/media-type.ts'
import type { ValidationIssue } from '../../errors/validation-error.ts'
import type { Content, MediaCheck } from '../../types/validators.ts'

export function mediaFor(content: Content, type: string): MediaCheck | undefined {
  return content[matchType(Object.keys(content), type) ?? '']
}

export function below(path: ValidationIssue['path'], issues: ValidationIssue[] = []): ValidationIssue[] {
  return issues.map((issue) => ({ ...issue, path: [...path, ...issue.path] }))
}

export function missing(...path: string[]): ValidationIssue {
  return { path, expected: 'a value', received: 'nothing', message: 'Expected a value, got nothing' }
}
