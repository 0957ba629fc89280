import { makePagePrivate, pagePolicy } from '#framework/cache';
import { configFlag } from '#framework/config';
import { currentContext, log, resolve, settings } from '#framework/context';
import { rendersPublicPage } from '#framework/db';
import type { Container } from '#framework/di';
import { canonicalId, moduleOfClass } from '#framework/module';
import { Authorization } from '#framework/security';
import { childNamed, childrenNamed, requiredAttribute, SourceError, type XmlNode } from '#framework/xml';
import { Block, UiComponentBlock, type VisibilityCondition } from '../Block';
import type { LayoutNode } from '../merge/LayoutNode';
import type { Page } from '../Page';
import { evaluateArgument, evaluateArguments } from './evaluateArguments';
import { canonicalTemplateId } from './templates';

/** A layout element in one request. */
export interface Element {
  node: LayoutNode;
  children: Element[];
  block?: Block;
  className?: string;
  data?: object;
  hasFailed: boolean;
}

/** In production an element that throws is logged and left out, and the page is then not cached. */
export function handleFailure(element: Element, error: unknown): void {
  if (settings().mode === 'developer') throw error;
  element.hasFailed = true;
  makePagePrivate(`the block "${element.node.name}" failed`);
  log().error({ err: error, block: element.node.name }, 'A block failed and was left out of the page');
}

/** The canonical id of the template that an element prints with. */
export function templateOf({ block, className = '' }: Element): string | undefined {
  return block?.template ? canonicalTemplateId(block.template, moduleOfClass(className)) : undefined;
}

function everyElement(elements: readonly Element[]): Element[] {
  return elements.flatMap((element) => [element, ...everyElement(element.children)]);
}

function visibleElements(elements: readonly Element[]): Element[] {
  const shown = elements.filter((element) => !element.node.isHidden && !element.hasFailed);
  return shown.flatMap((element) => [element, ...visibleElements(element.children)]);
}

/** Takes a merged layout through a request's phases: conditions, construction, preparation, actions, loading. */
export class BlockTree {
  roots: Element[] = [];
  private readonly container: Container;

  constructor(private readonly page: Page) {
    const { runtime, area } = currentContext();
    this.container = runtime.container(area);
  }

  async build(roots: readonly LayoutNode[]): Promise<void> {
    this.roots = await this.select(roots);
    const blocks = everyElement(this.roots).filter((element) => element.node.kind !== 'container');
    await this.inTurn(blocks, (element) => this.construct(element));

    const policy = pagePolicy();
    policy.isSealed = currentContext().area === 'frontend' && policy.privateReasons.length === 0;
    rendersPublicPage.set(policy.isSealed);

    await this.inTurn(blocks, (element) => this.assignArguments(element));
    await this.inTurn(blocks, (element) => element.block?.prepare(this.page));
    await this.inTurn(blocks, (element) => this.runActions(element));
    await Promise.all(visibleElements(this.roots).map((element) => this.load(element)));
  }

  private async inTurn(elements: readonly Element[], step: (element: Element) => unknown): Promise<void> {
    for (const element of elements) {
      if (element.hasFailed) continue;
      try {
        const outcome = step(element);
        if (outcome instanceof Promise) await outcome;
      } catch (error) {
        handleFailure(element, error);
      }
    }
  }

  private async select(nodes: readonly LayoutNode[]): Promise<Element[]> {
    const elements: Element[] = [];
    for (const node of nodes) {
      if (node.kind !== 'container' && !(await this.meetsConditions(node))) continue;
      elements.push({ node, children: await this.select(node.children), hasFailed: false });
    }
    return elements;
  }

  private async meetsConditions({ attributes, declaration }: LayoutNode): Promise<boolean> {
    const { ifconfig, aclResource = attributes['acl'] } = attributes;
    if (ifconfig && !configFlag(ifconfig)) return false;
    if (aclResource && !(await resolve(Authorization).isAllowed(canonicalId(aclResource)))) return false;

    for (const node of childrenNamed(declaration, 'visibilityCondition')) {
      const condition = this.container.getNamed<VisibilityCondition>(
        requiredAttribute(node, 'className'),
        node,
      );
      const args = await evaluateArguments(childrenNamed(childNamed(node, 'arguments'), 'argument'));
      if (!(await condition.isVisible(args))) return false;
    }
    return true;
  }

  private construct(element: Element): void {
    const { name, kind, attributes, declaration } = element.node;
    if (attributes['cacheable'] === 'false') {
      makePagePrivate(`the block "${name}" is cacheable="false" (${declaration.file}:${declaration.line})`);
    }
    const type = attributes['class'] || (kind === 'uiComponent' ? UiComponentBlock : Block);
    const block: unknown =
      typeof type === 'string'
        ? this.container.createNamed(type, {}, declaration)
        : this.container.create(type);
    if (!(block instanceof Block))
      throw new SourceError(declaration, `${String(type)} does not extend Block.`);

    element.block = block;
    element.className = this.container.config.classes.nameOf(this.container.define(type).implementation);
    block.name = name;
    this.page.blocks.set(name, block);
    if (!(block.constructor as typeof Block).cacheable) {
      makePagePrivate(`the class of the block "${name}", ${element.className}, is not cacheable`);
    }
  }

  private async assignArguments({ node, block }: Element): Promise<void> {
    if (!block) return;
    block.arguments = await evaluateArguments(node.arguments);
    if (node.kind === 'uiComponent' && node.attributes['component']) {
      block.arguments['component'] = node.attributes['component'];
    }
    const fromArgument = block.arguments['template'] as string | undefined;
    block.template =
      node.attributes['template'] || fromArgument || (block.constructor as typeof Block).template;
  }

  private async runActions({ node, block }: Element): Promise<void> {
    for (const action of node.actions) {
      const { ifconfig } = action.attributes;
      if (!block || (ifconfig && !configFlag(ifconfig))) continue;
      await callAction(block, action);
    }
  }

  private async load(element: Element): Promise<void> {
    try {
      element.data = await element.block?.load();
    } catch (error) {
      handleFailure(element, error);
    }
  }
}

/** A `setFooBar` that the class does not define sets the argument `foo_bar`, as in Magento. */
async function callAction(block: Block, action: XmlNode): Promise<void> {
  const name = requiredAttribute(action, 'method');
  const args = await Promise.all(childrenNamed(action, 'argument').map(evaluateArgument));
  const method: unknown = Reflect.get(block, name);
  if (typeof method === 'function') {
    await method.apply(block, args);
  } else if (name === 'setData') {
    block.arguments[String(args[0])] = args[1];
  } else if (/^set[A-Z]/.test(name)) {
    const key = name.slice(3).replace(/(?<!^)[A-Z]/g, '_$&');
    block.arguments[key.toLowerCase()] = args[0];
  } else {
    throw new SourceError(action, `The block "${block.name}" has no method "${name}".`);
  }
}
