import { extend, type Data } from 'mage/utils/objects';
import { fullPath, getPart } from 'mage/utils/paths';
import type { UiConstructor } from '../../lib/core/class';
import type { ChildPosition, UiCollection } from '../../lib/core/collection';
import registry from '../../lib/registry/registry';
import types from './types';

/** @api */
export interface LayoutNode {
  name?: string;
  type?: string;
  component?: string;
  /** The name of an existing or coming component to become a child of. */
  parent?: string;
  deps?: string | string[] | Record<string, string>;
  dataScope?: string;
  sortOrder?: ChildPosition;
  appendTo?: string;
  prependTo?: string;
  insertTo?: Record<string, { target: string; position?: ChildPosition }>;
  isTemplate?: boolean;
  nodeTemplate?: string;
  config?: Data;
  children?: LayoutNodes;
  [setting: string]: unknown;
}

/** @api */
export type LayoutNodes = readonly (LayoutNode | string)[] | Record<string, LayoutNode | string>;

/** A node or a component. */
interface Parent {
  name: string;
  component?: string;
  dataScope?: string;
  childType?: string;
  childDefaults?: object;
}

type BuiltNode = LayoutNode & { name: string; parentName: string };

const PATIENCE_MS = 10_000;

const templates = registry.create();

function build(parent: Parent | undefined, given: LayoutNode, key: string | number): BuiltNode {
  const { children, ...own } = given;
  const typeName = own.type ?? parent?.childType;
  const { config, type, ...merged }: LayoutNode = extend({}, types.get(typeName), parent?.childDefaults, own);
  const index = typeof key === 'string' ? key : (own.name ?? key);
  const name = fullPath(parent?.name, index);
  const dataScope = fullPath(parent?.dataScope, own.dataScope);
  const marks = [merged['__disableTmpl'], config?.['__disableTmpl']] as (object | true | undefined)[];
  return {
    ...merged,
    ...config,
    __disableTmpl: marks.includes(true) || Object.assign({}, ...marks),
    ...(type && { componentType: type }),
    ...(children && { initChildCount: Object.keys(children).length }),
    children,
    index,
    name,
    dataScope,
    parentName: getPart(name, -2),
    parentScope: getPart(dataScope, -2),
  };
}

function insertInto(container: string, child: string, position?: ChildPosition): void {
  registry.get<Partial<UiCollection>>(container, (found) => found.insertChild?.(child, position));
}

function place(parent: Parent | undefined, node: BuiltNode): void {
  if (parent && (parent.component || 'insertChild' in parent)) {
    insertInto(parent.name, node.name, node.sortOrder);
  }
  if (node.appendTo) insertInto(node.appendTo, node.name, -1);
  if (node.prependTo) insertInto(node.prependTo, node.name, 0);
  for (const { target, position } of Object.values(node.insertTo ?? {})) {
    insertInto(target, node.name, position);
  }
}

function create({ children: _children, ...node }: BuiltNode, component: string): void {
  const deps = (typeof node.deps === 'string' ? [node.deps] : Object.values(node.deps ?? [])).filter(Boolean);
  const warning = setTimeout(() => {
    console.warn(`${node.name} still waits for ${deps.filter((name) => !registry.has(name)).join(', ')}.`);
  }, PATIENCE_MS);

  registry.get(deps, async () => {
    clearTimeout(warning);
    try {
      const Component = ((await import(component)) as { default: UiConstructor<object> }).default;
      if (!registry.has(node.name)) registry.set(node.name, new Component(node));
    } catch (cause) {
      console.error(`Cannot create ${node.name} from ${component}.`, cause);
    }
  });
}

function process(parent: Parent | undefined, given: LayoutNode, key: string | number): void {
  if (!parent && given.parent) return registry.get(given.parent, (found) => process(found, given, key));
  const { nodeTemplate, ...own } = given;
  if (nodeTemplate) {
    return templates.get<LayoutNode>(nodeTemplate, (template) =>
      process(parent, extend({}, template, own), key),
    );
  }

  const node = build(parent, own, key);
  if (node['componentDisabled'] === true) return;
  if (node.isTemplate) {
    const template = { ...node, isTemplate: false };
    templates.set(node.name, template);
    return registry.get(node.parentName, (found) => Object.assign(found, { childTemplate: template }));
  }
  if (node.component && !registry.has(node.name)) {
    place(parent, node);
    create(node, node.component);
  }
  layout(node.children, node);
}

/** `uiLayout`: creates and registers a tree of components. A string stands for one that is made elsewhere. @api */
export default function layout(nodes: LayoutNodes = [], parent?: Parent): void {
  for (const [key, node] of Array.isArray(nodes) ? nodes.entries() : Object.entries(nodes)) {
    if (typeof node !== 'string') process(parent, node, key);
    else if (parent) insertInto(parent.name, node);
  }
}
