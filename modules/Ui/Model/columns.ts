import { everyNode, type UiNode } from '#framework/ui-component';

/** The columns that show a field, in the order of their declaration. */
export function dataColumns(root: UiNode): UiNode[] {
  return everyNode(root).filter((node) => node.tag === 'column');
}

export function labelOf({ name, config }: UiNode): string {
  return String(config['label'] ?? name);
}
