import { currentContext } from '#framework/context';
import { canonicalTemplateId, findTemplate, templateOf } from '#framework/layout';
import type { Block, Element, LayoutNode, LayoutProblem, MergedLayout } from '#framework/layout';
import { moduleOfClass } from '#framework/module';
import { at } from './describeType';

const NO_EFFECT: Record<LayoutProblem['kind'], string> = {
  reference: 'is referenced, but is not on this page',
  'move-element': 'is moved, but is not on this page',
  'move-destination': "is a move's destination, but is not on this page",
  sibling: 'is named by before or after, but is not a sibling',
  alias: 'is an alias that a sibling already has',
};

function history(node: LayoutNode, indent: string): string[] {
  return node.history.map((step) => `${indent}${step.action} ${at(step)}`);
}

/** The template that the XML and the class give, for a block that was not built. */
function declaredTemplate({ attributes, arguments: args }: LayoutNode): string | undefined {
  const { runtime, area } = currentContext();
  const className = attributes['class'];
  const type = className
    ? (runtime.container(area).define(className).implementation as typeof Block)
    : undefined;
  const id =
    attributes['template'] ||
    args.find((node) => node.attributes['name'] === 'template')?.text ||
    type?.template;
  return id && canonicalTemplateId(id, moduleOfClass(className ?? ''));
}

function describeNode(node: LayoutNode, elements: readonly Element[] | undefined, indent: string): string[] {
  const element = elements?.find((candidate) => candidate.node === node);
  const { ifconfig, aclResource } = node.attributes;
  const notes = [
    node.kind === 'block' ? (element?.className ?? node.attributes['class'] ?? 'block') : node.kind,
    node.alias !== node.name && `as ${node.alias}`,
    node.isHidden && 'hidden',
    element?.hasFailed && 'FAILED, see the log',
    elements && !element && `left out by ${ifconfig ?? aclResource ?? 'a condition'}`,
  ];
  const template = element ? templateOf(element) : declaredTemplate(node);
  const detail = `${indent}  · `;
  return [
    `${indent}${node.name} (${notes.filter(Boolean).join(', ')})`,
    ...(template ? [`${detail}template ${template} = ${templateFile(template)}`] : []),
    ...history(node, detail),
    ...node.children.flatMap((child) =>
      describeNode(child, elements && (element?.children ?? []), `${indent}  `),
    ),
  ];
}

function templateFile(id: string): string {
  try {
    return findTemplate(id).file;
  } catch (error) {
    return (error as Error).message;
  }
}

/** @param elements What a request built from the layout, if one did. */
export function describeLayout(layout: MergedLayout, elements: readonly Element[] | undefined): string[] {
  const removed = layout.removed.flatMap((node) => [`  ${node.name}`, ...history(node, '    · ')]);
  const problems = layout.problems.map(
    (problem) => `  ${at(problem)}: "${problem.name}" ${NO_EFFECT[problem.kind]}`,
  );
  return [
    `Page layout: ${layout.pageLayout ?? 'none'}`,
    '',
    ...layout.roots.flatMap((root) => describeNode(root, elements, '')),
    ...(removed.length > 0 ? ['', 'Not in the tree', ...removed] : []),
    ...(problems.length > 0 ? ['', 'Without effect here', ...problems] : []),
  ];
}
