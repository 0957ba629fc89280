import { currentTheme, currentViewArea } from '#framework/config';
import { perApplication, requestSlot } from '#framework/context';
import { dispatch } from '#framework/event';
import { currentRequest, type Renderable } from '#framework/http';
import { __ } from '#framework/i18n';
import { themeChain, type ViewArea } from '#framework/module';
import { didYouMean, type XmlNode } from '#framework/xml';
import { Instructions } from './merge/Instructions';
import { LayoutMerger, type MergedLayout } from './merge/LayoutMerger';
import { flatten } from './merge/LayoutNode';
import { HEAD_BLOCKS, StructureBuilder } from './merge/StructureBuilder';
import { Page } from './Page';
import { BlockTree, type Element } from './render/BlockTree';
import { renderDocument } from './render/renderDocument';
import { renderChildren, renderElement } from './render/renderElement';

const HTML_HEADERS = { 'content-type': 'text/html; charset=utf-8' };

const mergerOf = perApplication(
  ({ registry }, area: ViewArea, theme: string) =>
    new LayoutMerger(registry.viewXml, area, themeChain(registry.themes, theme)),
);

export function currentLayoutMerger(): LayoutMerger {
  return mergerOf(currentViewArea(), currentTheme());
}

/** What the request rendered, for `layout:explain`. */
export const renderedLayout = requestSlot<{ handles: string[]; layout: MergedLayout; roots: Element[] }>(
  'rendered layout',
);

/** @api */
export interface PageOptions {
  title?: string;
  /** Applied after `default` and the action's own handle. */
  handles?: readonly string[];
  /** Each entry adds the handle `<action>_<key>_<value>`, after `handles`. */
  entityHandles?: Readonly<Record<string, string | number>>;
  /** Beats the `layout` attribute of every layout file. */
  pageLayout?: string;
  status?: number;
}

/** A whole page from layout XML. A controller, or a plugin on it, may change it until it is rendered. @api */
export class PageResult implements Renderable {
  readonly page = new Page();
  readonly handles: string[];
  pageLayout: string | undefined;
  status: number;

  constructor(options: PageOptions) {
    const action = currentRequest.get().fullActionName;
    const entityHandles = Object.entries(options.entityHandles ?? {}).map(
      ([key, value]) => `${action}_${key}_${encodeURIComponent(value)}`,
    );
    this.handles = ['default', action, ...(options.handles ?? []), ...entityHandles];
    this.pageLayout = options.pageLayout;
    this.status = options.status ?? 200;
    this.page.title = options.title ?? '';
    this.page.bodyClasses.add(action.replaceAll('_', '-'));
  }

  async render(): Promise<Response> {
    const { page, handles } = this;
    await dispatch('layout_load_before', {
      result: this,
      fullActionName: currentRequest.get().fullActionName,
    });
    const layout = currentLayoutMerger().merge(handles, this.pageLayout);
    if (layout.pageLayout) page.bodyClasses.add(`page-layout-${layout.pageLayout}`);
    if (!page.title && layout.head.title) page.title = __(layout.head.title);

    const tree = new BlockTree(page);
    await tree.build(layout.roots);
    renderedLayout.set({ handles, layout, roots: tree.roots });

    const print = (isWanted: (name: string) => boolean): string =>
      tree.roots
        .filter((root) => isWanted(root.node.name))
        .map((root) => renderElement(root))
        .join('');
    const html = renderDocument(layout.head, page, {
      body: print((name) => !HEAD_BLOCKS.includes(name)),
      loader: print((name) => name === 'require.js'),
      headAdditional: print((name) => name === 'head.additional'),
    });
    return new Response(html, { status: this.status, headers: HTML_HEADERS });
  }
}

/** @api */
export function page(options: PageOptions = {}): PageResult {
  return new PageResult(options);
}

/** The HTML of one block, or of what one container holds, for exactly these handles. Nothing else loads. @api */
export async function renderFragment(handles: readonly string[], name: string): Promise<string> {
  const nodes = flatten(currentLayoutMerger().merge(handles).roots);
  const node = nodes.find((candidate) => candidate.name === name);
  if (!node) {
    const names = nodes.map((candidate) => candidate.name);
    throw new Error(`The handles ${handles.join(', ')} have no element "${name}".${didYouMean(name, names)}`);
  }
  const tree = new BlockTree(new Page());
  await tree.build([node]);
  return tree.roots.map((root) => (root.block ? renderElement(root) : renderChildren(root))).join('');
}

/** A controller's answer for reloading part of a page. @see renderFragment @api */
export function fragment(handles: readonly string[], name: string): Renderable {
  return { render: async () => new Response(await renderFragment(handles, name), { headers: HTML_HEADERS }) };
}

/** The HTML of a `<block>` element that stands outside layout files, as in a UI component or a directive. */
export async function renderBlockXml(node: XmlNode): Promise<string> {
  const holder: XmlNode = { ...node, tag: 'container', attributes: { name: 'root' }, children: [node] };
  const root: XmlNode = { ...node, tag: 'layout', attributes: {}, children: [holder] };
  const tree = new BlockTree(new Page());
  await tree.build(new StructureBuilder(new Instructions([root])).build().roots);
  return tree.roots.map((element) => renderElement(element)).join('');
}
