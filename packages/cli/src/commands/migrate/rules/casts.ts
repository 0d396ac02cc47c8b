// A cast may spell out the old shape of a client or an init, and would hide that it has changed.
import type { NodePath } from '@babel/traverse'
import { rename } from '../layout.ts'
import { type Plan, report, splice } from '../plan.ts'
import { child, children, endOf, is, nameOf, startOf } from '../source/syntax.ts'
import { type Context, groups, isUpperMethod } from './context.ts'

const typeOf = (member: NodePath | undefined): NodePath | undefined =>
  child(child(member, 'typeAnnotation'), 'typeAnnotation')

/** `params: { path: Ids }` becomes `params: Ids`. */
function rewriteParams(plan: Plan, params: NodePath): void {
  const literal = typeOf(params)
  const [group, ...others] = children(literal, 'members')
  const [name, inner] = [groups.get(nameOf(group)), typeOf(group)]
  if (literal && name && inner && others.length === 0) {
    rename(plan, params, name)
    splice(plan, params, startOf(literal), startOf(inner), '')
    splice(plan, params, endOf(inner), endOf(literal), '')
  } else report(plan, params, 'This type has the old shape of an init. Give it params, query and headers instead.')
}

export const isCastToNever = (path: NodePath): boolean =>
  is(path, 'TSAsExpression') && is(child(path, 'typeAnnotation'), 'TSNeverKeyword')

/** A path that is cast to `never` makes the whole result `never`, where openapi-fetch still typed its `response`. */
export function uncastPath(plan: Plan, call: NodePath, path: NodePath | undefined, { follower }: Context): void {
  const inner = path && isCastToNever(path) ? child(path, 'expression') : undefined
  if (!path || !inner || inner.node.extra?.parenthesized) return
  follower.follow(call, {
    member: (name) => void (name === 'response' && splice(plan, path, endOf(inner), endOf(path), '')),
  })
}

/** Rewrites the type of a cast, as far as it is written in place. */
export function rewriteCast(plan: Plan, cast: NodePath): void {
  const type = child(cast, 'typeAnnotation')
  const isInput = (member: NodePath): boolean =>
    is(member, 'TSPropertySignature') && /^(params|body)$/.test(nameOf(member) ?? '')
  type?.traverse({
    TSTypeElement(member) {
      const name = nameOf(member) ?? ''
      if (member.findParent(isInput)) return
      if (isUpperMethod(name)) rename(plan, member, name.toLowerCase())
      if (name === 'params' && isInput(member)) rewriteParams(plan, member)
    },
  })
}
