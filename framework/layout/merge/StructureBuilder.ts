import { didYouMean, requiredAttribute, SourceError, type XmlNode } from '#framework/xml';
import type { Declaration, Instructions } from './Instructions';
import { flatten, type LayoutNode, type LayoutProblem, type Structure } from './LayoutNode';

/** Parentless blocks that are printed in `<head>`. */
export const HEAD_BLOCKS = ['require.js', 'head.additional'];

const CONTAINER_TAGS = [
  ...['article', 'aside', 'dd', 'div', 'dl', 'fieldset', 'footer', 'header', 'main', 'nav', 'ol', 'p'],
  ...['section', 'table', 'tfoot', 'ul', 'h1', 'h2', 'h3', 'h4', 'h5', 'h6'],
];

/** Turns instructions into a tree: attach, position, move, remove. */
export class StructureBuilder {
  private readonly nodes = new Map<string, LayoutNode>();
  /** Without a parent, and not by their author's choice. */
  private readonly orphans = new Set<LayoutNode>();
  private readonly problems: LayoutProblem[] = [];

  constructor(private readonly instructions: Instructions) {}

  build(): Structure {
    const declarations = [...this.instructions.declarations.values()];
    declarations.forEach((declaration, order) => this.create(declaration, order));
    for (const declaration of declarations) this.attach(declaration);

    const waiting = new Set(this.nodes.values());
    for (const node of this.nodes.values()) this.position(node, waiting);
    for (const node of this.nodes.values()) this.move(node);
    this.reportMissingNames();
    return this.prune();
  }

  private report(kind: LayoutProblem['kind'], name: string, { file, line }: XmlNode): void {
    this.problems.push({ kind, name, file, line });
  }

  private create({ name, kind, node }: Declaration, order: number): void {
    const settings = this.instructions.settingsOf(name);
    const { display, as } = settings.attributes;
    const history = this.instructions.historyOf(name);
    if (kind === 'container') checkWrapper(settings.attributes, node);
    const isHidden = display === 'false' || (kind === 'container' && display === '0');
    const alias = as || name;
    this.nodes.set(name, {
      ...settings,
      name,
      kind,
      alias,
      declaration: node,
      order,
      isHidden,
      history,
      children: [],
    });
  }

  private attach({ name, parentName }: Declaration): void {
    const node = this.nodes.get(name);
    if (!node || parentName === undefined) return;
    const parent = this.nodes.get(parentName);
    const isAliasTaken = parent?.children.some((sibling) => sibling.alias === node.alias) ?? false;
    if (isAliasTaken) this.report('alias', node.alias, node.declaration);

    if (!parent || isAliasTaken) this.orphans.add(node);
    else adopt(parent, node, node.declaration);
  }

  /** Each child is moved once. One whose sibling is still waiting lets that sibling go first. */
  private position(node: LayoutNode, waiting: Set<LayoutNode>): void {
    if (!waiting.delete(node)) return;
    const sibling = findSibling(node, node.declaration);
    if (sibling) this.position(sibling, waiting);
    this.place(node, node.declaration);
  }

  private place(node: LayoutNode, instruction: XmlNode): void {
    const { before, after } = instruction.attributes;
    const anchor = after || before;
    const siblings = node.parent?.children;
    if (!anchor || !siblings) return;

    const sibling = findSibling(node, instruction);
    if (anchor !== '-' && !sibling) {
      this.report('sibling', anchor, instruction);
      return;
    }
    siblings.splice(siblings.indexOf(node), 1);
    const edge = after ? siblings.length : 0;
    siblings.splice(sibling ? siblings.indexOf(sibling) + (after ? 1 : 0) : edge, 0, node);
  }

  private move(node: LayoutNode): void {
    const instruction = this.instructions.moves.get(node.name);
    if (!instruction) return;
    const destinationName = requiredAttribute(instruction, 'destination');
    const destination = this.nodes.get(destinationName);
    detach(node);
    if (!destination) {
      this.report('move-destination', destinationName, instruction);
      return;
    }

    const isTaken = (alias: string): boolean => destination.children.some((child) => child.alias === alias);
    const wanted = instruction.attributes['as'];
    if (wanted && isTaken(wanted)) this.report('alias', wanted, instruction);
    node.alias = [wanted || node.alias].find((alias) => !isTaken(alias)) ?? node.name;
    this.orphans.delete(node);
    adopt(destination, node, instruction);
    this.place(node, instruction);
  }

  private reportMissingNames(): void {
    for (const reference of this.instructions.references) {
      const name = requiredAttribute(reference, 'name');
      if (!this.nodes.has(name)) this.report('reference', name, reference);
    }
    for (const [name, instruction] of this.instructions.moves) {
      if (!this.nodes.has(name)) this.report('move-element', name, instruction);
    }
  }

  private prune(): Structure {
    const all = [...this.nodes.values()];
    const { removals } = this.instructions;
    for (const node of all) {
      if (removals.has(node.name)) detach(node);
    }
    const isRoot = (node: LayoutNode): boolean =>
      !node.parent &&
      !removals.has(node.name) &&
      !this.orphans.has(node) &&
      (node.kind === 'container' || HEAD_BLOCKS.includes(node.name));
    const roots = all.filter(isRoot);
    const kept = new Set(flatten(roots));
    return { roots, removed: all.filter((node) => !kept.has(node)), problems: this.problems };
  }
}

function findSibling(node: LayoutNode, { attributes }: XmlNode): LayoutNode | undefined {
  const anchor = attributes['after'] || attributes['before'];
  const others = node.parent?.children.filter((child) => child !== node) ?? [];
  return others.find((child) => child.alias === anchor) ?? others.find((child) => child.name === anchor);
}

function adopt(parent: LayoutNode, child: LayoutNode, instruction: XmlNode): void {
  for (let ancestor: LayoutNode | undefined = parent; ancestor; ancestor = ancestor.parent) {
    if (ancestor === child) {
      throw new SourceError(
        instruction,
        `"${child.name}" cannot go into "${parent.name}", which is inside it.`,
      );
    }
  }
  child.parent = parent;
  parent.children.push(child);
}

function detach(node: LayoutNode): void {
  const siblings = node.parent?.children;
  siblings?.splice(siblings.indexOf(node), 1);
  node.parent = undefined;
}

function checkWrapper({ htmlTag, htmlId, htmlClass }: Record<string, string>, declaration: XmlNode): void {
  if (htmlTag && !CONTAINER_TAGS.includes(htmlTag)) {
    const hint = didYouMean(htmlTag, CONTAINER_TAGS);
    throw new SourceError(declaration, `A container cannot be a <${htmlTag}>.${hint}`);
  }
  if (!htmlTag && (htmlId || htmlClass)) {
    throw new SourceError(declaration, 'A container with htmlId or htmlClass needs an htmlTag.');
  }
}
