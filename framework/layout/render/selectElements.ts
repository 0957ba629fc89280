import { configFlag } from '#framework/config';
import { resolve } from '#framework/context';
import { Container } from '#framework/di';
import { canonicalId } from '#framework/module';
import { Authorization } from '#framework/security';
import { childNamed, childrenNamed, requiredAttribute } from '#framework/xml';
import type { VisibilityCondition } from '../Block';
import type { LayoutNode } from '../merge/LayoutNode';
import type { Element } from './BlockTree';
import { evaluateArguments } from './evaluateArguments';

function aclResourceOf({ attributes }: LayoutNode): string | undefined {
  return attributes['aclResource'] ?? attributes['acl'];
}

function isGuarded(node: LayoutNode): boolean {
  return Boolean(aclResourceOf(node) || childNamed(node.declaration, 'visibilityCondition'));
}

async function passesGuards(node: LayoutNode): Promise<boolean> {
  const resource = aclResourceOf(node);
  if (resource && !(await resolve(Authorization).isAllowed(canonicalId(resource)))) return false;

  for (const guard of childrenNamed(node.declaration, 'visibilityCondition')) {
    const className = requiredAttribute(guard, 'className');
    const condition = resolve(Container).getNamed<VisibilityCondition>(className, guard);
    const args = await evaluateArguments(childrenNamed(childNamed(guard, 'arguments'), 'argument'));
    if (!(await condition.isVisible(args))) return false;
  }
  return true;
}

/** The elements whose conditions hold in this request: as a tree, and all of them in document order. */
export async function selectElements(
  nodes: readonly LayoutNode[],
): Promise<{ roots: Element[]; all: Element[] }> {
  const roots: Element[] = [];
  const all: Element[] = [];
  // A stack and not recursion, which would make a promise for every element.
  const waiting = nodes.map((node) => ({ node, siblings: roots })).reverse();
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    const { node, siblings } = next;
    if (node.kind !== 'container') {
      const { ifconfig } = node.attributes;
      if (ifconfig && !configFlag(ifconfig)) continue;
      if (isGuarded(node) && !(await passesGuards(node))) continue;
    }
    const element: Element = { node, children: [], hasFailed: false };
    siblings.push(element);
    all.push(element);
    for (const child of node.children.toReversed()) waiting.push({ node: child, siblings: element.children });
  }
  return { roots, all };
}
