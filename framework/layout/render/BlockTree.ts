import { makePagePrivate, pagePolicy } from '#framework/cache';
import { configFlag } from '#framework/config';
import { currentContext, log, perApplication, settings } from '#framework/context';
import { rendersPublicPage } from '#framework/db';
import { whenReady, type Container, type Eventually } from '#framework/di';
import { moduleOfClass } from '#framework/module';
import { childrenNamed, isFalse, requiredAttribute, SourceError, type XmlNode } from '#framework/xml';
import { Block, UiComponentBlock, type BlockArguments } from '../Block';
import type { LayoutNode } from '../merge/LayoutNode';
import type { Page } from '../Page';
import { evaluateArgument, evaluateArguments } from './evaluateArguments';
import { selectElements } from './selectElements';
import { canonicalTemplateId } from './templates';

/** A layout element in one request. */
export interface Element {
  node: LayoutNode;
  children: Element[];
  block?: Block;
  className?: string;
  data?: object;
  html?: string;
  hasFailed: boolean;
}

/** In production an element that throws is logged and left out, and the page is then not cached. */
export function handleFailure(element: Element, error: unknown): void {
  if (settings().mode === 'developer') throw error;
  element.hasFailed = true;
  makePagePrivate(`the block "${element.node.name}" failed`);
  log().error({ err: error, block: element.node.name }, 'A block failed and was left out of the page');
}

const canonicalIdOf = perApplication((_runtime, template: string, className: string) =>
  canonicalTemplateId(template, moduleOfClass(className)),
);

/** The canonical id of the template that an element prints with. */
export function templateOf({ block, className = '' }: Element): string | undefined {
  return block?.template ? canonicalIdOf(block.template, className) : undefined;
}

function collectVisible(elements: readonly Element[], visible: Element[] = []): Element[] {
  for (const element of elements) {
    if (element.node.isHidden || element.hasFailed) continue;
    visible.push(element);
    collectVisible(element.children, visible);
  }
  return visible;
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
    const selected = await selectElements(roots);
    this.roots = selected.roots;
    const blocks = selected.all.filter((element) => element.node.kind !== 'container');
    await this.inTurn(blocks, (element) => this.construct(element));

    const policy = pagePolicy();
    policy.isSealed = currentContext().area === 'frontend' && policy.privateReasons.length === 0;
    rendersPublicPage.set(policy.isSealed);

    await this.inTurn(blocks, (element) => this.assignArguments(element));
    await this.inTurn(blocks, (element) => element.block?.prepare(this.page));
    const acting = blocks.filter((element) => element.node.actions.length > 0);
    await this.inTurn(acting, (element) => this.runActions(element));
    await Promise.all(collectVisible(this.roots).flatMap((element) => this.load(element) ?? []));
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

  private construct(element: Element): void {
    const { name, kind, attributes, declaration } = element.node;
    if (isFalse(attributes['cacheable'])) {
      makePagePrivate(`the block "${name}" is cacheable="false" (${declaration.file}:${declaration.line})`);
    }
    const type = attributes['class'] || (kind === 'uiComponent' ? UiComponentBlock : Block);
    const block: unknown =
      typeof type === 'string'
        ? this.container.createNamed(type, {}, declaration)
        : this.container.create(type);
    if (!(block instanceof Block)) {
      throw new SourceError(declaration, `${String(type)} does not extend Block.`);
    }

    element.block = block;
    element.className = this.container.config.classes.nameOf(this.container.define(type).implementation);
    block.name = name;
    this.page.blocks.set(name, block);
    if (!(block.constructor as typeof Block).cacheable) {
      makePagePrivate(`the class of the block "${name}", ${element.className}, is not cacheable`);
    }
  }

  private assignArguments({ node, block }: Element): Eventually<void> {
    if (!block) return undefined;
    return whenReady(evaluateArguments(node.arguments), (values: BlockArguments) => {
      block.arguments = values;
      if (node.kind === 'uiComponent' && node.attributes['component']) {
        values['component'] = node.attributes['component'];
      }
      const fromArgument = values['template'] as string | undefined;
      block.template =
        node.attributes['template'] || fromArgument || (block.constructor as typeof Block).template;
    });
  }

  private async runActions({ node, block }: Element): Promise<void> {
    for (const action of node.actions) {
      const { ifconfig } = action.attributes;
      if (!block || (ifconfig && !configFlag(ifconfig))) continue;
      await callAction(block, action);
    }
  }

  /** Gives a promise only for a block that has to wait. */
  private load(element: Element): Promise<void> | undefined {
    const keep = (data: object | undefined): void => void (element.data = data);
    const fail = (error: unknown): void => handleFailure(element, error);
    try {
      const data = element.block?.load();
      if (data && 'then' in data) return Promise.resolve(data).then(keep, fail);
      keep(data);
      return undefined;
    } catch (error) {
      return Promise.reject(error).catch(fail);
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
