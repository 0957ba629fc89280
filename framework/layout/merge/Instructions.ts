import {
  childNamed,
  childrenNamed,
  didYouMean,
  isTrue,
  mergeArguments,
  requiredAttribute,
  SourceError,
  type XmlNode,
} from '#framework/xml';
import type { ElementKind, LayoutStep } from './LayoutNode';

const REFERENCE_ATTRIBUTES: Readonly<Record<string, readonly string[]>> = {
  referenceBlock: ['template', 'class', 'display'],
  referenceContainer: ['htmlTag', 'htmlId', 'htmlClass', 'label', 'display'],
};

const DECLARING_TAGS = ['block', 'container', 'uiComponent'];
const KNOWN_TAGS = [...DECLARING_TAGS, ...Object.keys(REFERENCE_ATTRIBUTES), 'move'];
/** Read by the element that holds them, or by the page's head. */
const PASSIVE_TAGS = [
  'arguments',
  'argument',
  'action',
  'attribute',
  'update',
  'visibilityCondition',
  'remove',
];

export interface Declaration {
  name: string;
  kind: ElementKind;
  parentName: string | undefined;
  node: XmlNode;
}

interface ElementSettings {
  attributes: Record<string, string>;
  arguments: XmlNode[];
  actions: XmlNode[];
}

/** What a stream of layout files asks for, before any of it is put together. */
export class Instructions {
  /** In declaration order. */
  readonly declarations = new Map<string, Declaration>();
  readonly moves = new Map<string, XmlNode>();
  readonly removals = new Set<string>();
  readonly references: XmlNode[] = [];
  private readonly settings = new Map<string, ElementSettings>();
  private readonly histories = new Map<string, LayoutStep[]>();
  private anonymousCount = 0;

  constructor(stream: readonly XmlNode[]) {
    for (const root of stream) {
      const bodies = root.tag === 'page' ? childrenNamed(root, 'body') : [root];
      for (const body of bodies) this.readChildren(body, undefined);
    }
  }

  settingsOf(name: string): ElementSettings {
    const settings = this.settings.get(name) ?? { attributes: {}, arguments: [], actions: [] };
    this.settings.set(name, settings);
    return settings;
  }

  historyOf(name: string): LayoutStep[] {
    const history = this.histories.get(name) ?? [];
    this.histories.set(name, history);
    return history;
  }

  private record(name: string, action: LayoutStep['action'], { file, line }: XmlNode): void {
    this.historyOf(name).push({ action, file, line });
  }

  private readChildren(holder: XmlNode, parentName: string | undefined): void {
    for (const node of holder.children) {
      if (DECLARING_TAGS.includes(node.tag)) this.declare(node, parentName);
      else if (node.tag in REFERENCE_ATTRIBUTES) this.reference(node);
      else if (node.tag === 'move') this.move(node);
      else if (!PASSIVE_TAGS.includes(node.tag)) {
        throw new SourceError(
          node,
          `A layout has no element <${node.tag}>.${didYouMean(node.tag, KNOWN_TAGS)}`,
        );
      }
    }
  }

  private declare(node: XmlNode, parentName: string | undefined): void {
    const name = node.attributes['name'] || `${parentName ?? ''}_schedule_block${this.anonymousCount++}`;
    const earlier = this.declarations.get(name);
    if (earlier) {
      this.settings.delete(name);
      if (earlier.parentName === parentName) this.forgetDescendants(name);
      else this.declarations.delete(name);
    }
    this.declarations.set(name, { name, kind: node.tag as ElementKind, parentName, node });
    this.record(name, earlier ? 'replaced' : 'added', node);
    this.gather(name, node, node.attributes);
    this.readChildren(node, name);
  }

  private forgetDescendants(parentName: string): void {
    for (const child of [...this.declarations.values()]) {
      if (child.parentName !== parentName || child.name === parentName) continue;
      this.declarations.delete(child.name);
      this.settings.delete(child.name);
      this.forgetDescendants(child.name);
    }
  }

  private reference(node: XmlNode): void {
    const name = requiredAttribute(node, 'name');
    const { remove } = node.attributes;
    this.references.push(node);

    if (isTrue(remove)) {
      this.removals.add(name);
      this.record(name, 'removed', node);
    } else {
      if (remove === 'false' && this.removals.delete(name)) this.record(name, 'restored', node);
      const allowed = REFERENCE_ATTRIBUTES[node.tag] ?? [];
      const attributes = Object.entries(node.attributes).filter(([key]) => allowed.includes(key));
      const configures = childNamed(node, 'arguments') ?? childNamed(node, 'action');
      if (attributes.length > 0 || configures) this.record(name, 'changed', node);
      this.gather(name, node, Object.fromEntries(attributes));
    }
    this.readChildren(node, name);
  }

  private gather(name: string, node: XmlNode, attributes: Record<string, string>): void {
    const settings = this.settingsOf(name);
    Object.assign(settings.attributes, attributes);
    const given = childrenNamed(childNamed(node, 'arguments'), 'argument');
    settings.arguments = mergeArguments(settings.arguments, given);
    settings.actions.push(...childrenNamed(node, 'action'));
  }

  private move(node: XmlNode): void {
    const name = requiredAttribute(node, 'element');
    requiredAttribute(node, 'destination');
    this.moves.set(name, node);
    this.record(name, 'moved', node);
  }
}
