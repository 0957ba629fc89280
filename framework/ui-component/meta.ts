import { DATA_RENAMES } from './items';
import type { UiConfig, UiNode } from './UiNode';
import { mergeValues } from './values';

/** @api */
export interface MetaNode {
  arguments?: { data?: { config?: UiConfig; js_config?: UiConfig; [key: string]: unknown } };
  attributes?: { class?: string };
  children?: Meta;
}

/** Components that a data provider adds or changes, by name. @api */
export type Meta = Record<string, MetaNode>;

/** One node of meta. A new one needs `componentType` in its configuration. @api */
export function metaNode(config: UiConfig, children: Meta = {}): MetaNode {
  return { arguments: { data: { config } }, children };
}

function configOf(meta: MetaNode): UiConfig {
  const { config = {}, js_config = {}, ...others } = meta.arguments?.data ?? {};
  const loose = Object.entries(others).map(([key, value]) => [DATA_RENAMES[key] ?? key, value]);
  return mergeValues(Object.fromEntries(loose) as UiConfig, js_config, config);
}

function findChild(parent: UiNode, name: string): UiNode | undefined {
  const containers = parent.children.filter((child) => child.tag === 'container');
  return (
    parent.children.find((child) => child.name === name) ??
    containers.map((container) => findChild(container, name)).find(Boolean)
  );
}

function addChild(parent: UiNode, name: string, { componentType }: UiConfig): UiNode {
  if (typeof componentType !== 'string') {
    throw new Error(
      `The meta names "${name}", which "${parent.name}" does not hold. Give it a componentType.`,
    );
  }
  const child: UiNode = { name, tag: componentType, config: {}, children: [], classNames: [], authored: [] };
  parent.children.push(child);
  return child;
}

/** Merges meta into the children of `parent`. It beats XML, unless `xmlWins`. */
export function applyMeta(parent: UiNode, meta: Meta, xmlWins: boolean): void {
  for (const [name, entry] of Object.entries(meta)) {
    const config = configOf(entry);
    const node = findChild(parent, name) ?? addChild(parent, name, config);
    node.config = xmlWins ? mergeValues(config, node.config) : mergeValues(node.config, config);
    if (entry.attributes?.class) node.classNames = [entry.attributes.class];
    applyMeta(node, entry.children ?? {}, xmlWins);
  }
}
