import { Container, type Deps } from '#framework/di';
import { AccessDeniedError, UserError } from '#framework/error';
import type { Parameters } from '#framework/http';
import {
  applyDefaults,
  applyMeta,
  currentUiFiles,
  evaluateTree,
  toJsLayout,
  type DeclaredNode,
  type JsLayout,
  type UiNode,
} from '#framework/ui-component';
import { didYouMean, SourceError } from '#framework/xml';
import { createProvider } from '../Model/createProvider';
import { dropRefused, isAllowed } from '../Model/permissions';
import type { Component, UiInstance } from './Component';
import type { ProviderData } from './DataProvider';

/** Builds listings and forms from their XML, their data provider's meta and their tags' defaults. @api */
export class UiComponents {
  static inject = { container: Container };
  constructor(private readonly deps: Deps<typeof UiComponents>) {}

  /** The merged component without the nodes that the role may not see. It loads no record. */
  async describe(namespace: string, params: Parameters = {}): Promise<UiInstance> {
    const ui = await this.merge(namespace, params);
    await dropRefused(ui.root);
    await this.visit(ui.root, (component, node) => component.prepare(node, ui));
    await dropRefused(ui.root);
    return ui;
  }

  /** @throws AccessDeniedError unless the component's data source names a resource that the role has. */
  async authorize(namespace: string): Promise<void> {
    const source = this.declared(namespace).children.find((child) => child.tag === 'dataSource');
    const resource = source?.items.find((item) => item.attributes['name'] === 'aclResource')?.text;
    if (!resource) throw new AccessDeniedError('The data source of "%1" names no aclResource.', namespace);
    if (!(await isAllowed(resource))) throw new AccessDeniedError('You do not have permission to see this.');
  }

  /** `authorize`, then `describe`. */
  async open(namespace: string, params: Parameters): Promise<UiInstance> {
    await this.authorize(namespace);
    return this.describe(namespace, params);
  }

  /** The provider's data after its modifiers, narrowed by `select`, and then after every component's class. */
  async loadData(ui: UiInstance, select = (data: ProviderData) => data): Promise<ProviderData> {
    let loaded = await ui.provider.getData();
    for (const modifier of ui.provider.getModifiers()) {
      loaded = (await modifier.modifyData?.(loaded, ui.provider)) ?? loaded;
    }
    const data = select(loaded);
    await this.visit(ui.root, (component, node) => component.prepareDataSource(data, node, ui));
    return data;
  }

  /** What the browser builds the component from. */
  async jsLayout(ui: UiInstance): Promise<JsLayout> {
    await this.visit(ui.root, (component, node) => component.prepareView(node, ui));
    await dropRefused(ui.root);
    return toJsLayout(ui.root, ui.source);
  }

  /** Every node, whatever the role, before any class has run. */
  async merge(namespace: string, params: Parameters): Promise<UiInstance> {
    const declared = this.declared(namespace);
    const root = await evaluateTree(declared);
    const source = root.children.find((child) => child.tag === 'dataSource');
    if (!source?.config['dataProvider']) {
      throw new SourceError(
        declared.origins[0],
        `"${namespace}" needs a <dataSource> with a <dataProvider>.`,
      );
    }
    const provider = createProvider(this.deps.container, source, params);
    let meta = await provider.getMeta();
    for (const modifier of provider.getModifiers()) {
      meta = (await modifier.modifyMeta?.(meta, provider)) ?? meta;
    }
    applyMeta(root, meta, root.config['reverseMetadataMerge'] === true);
    await applyDefaults(root, currentUiFiles().definitions);
    provider.config = source.config;
    return { namespace: root.name, params, root, source, provider };
  }

  private declared(namespace: string): DeclaredNode {
    const files = currentUiFiles();
    const declared = files.find(namespace);
    if (declared) return declared;
    throw new UserError('There is no UI component "%1".%2', namespace, didYouMean(namespace, files.names()));
  }

  private async visit(node: UiNode, step: (component: Component, node: UiNode) => unknown): Promise<void> {
    for (const child of node.children) await this.visit(child, step);
    for (const className of node.classNames) {
      await step(this.deps.container.getNamed<Component>(className, node.declared?.origins.at(-1)), node);
    }
  }
}
