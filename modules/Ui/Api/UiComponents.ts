import { Container, type Deps } from '#framework/di';
import { AccessDeniedError, UserError } from '#framework/error';
import type { Parameters } from '#framework/http';
import {
  applyDefaults,
  applyMeta,
  currentUiFiles,
  evaluateTree,
  toJsLayout,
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
    return this.prepare(await this.merge(await this.evaluate(namespace), params));
  }

  /** As `describe`. @throws AccessDeniedError unless the data source names a resource that the role has. */
  async open(namespace: string, params: Parameters): Promise<UiInstance> {
    const { root, source } = await this.evaluate(namespace);
    const resource = source.config['aclResource'];
    if (!resource) throw new AccessDeniedError('The data source of "%1" names no aclResource.', namespace);
    if (!(await isAllowed(resource))) throw new AccessDeniedError('You do not have permission to see this.');
    return this.prepare(await this.merge({ root, source }, params));
  }

  /** Every node, whatever the role, before any class has run. */
  async inspect(namespace: string): Promise<UiInstance> {
    return this.merge(await this.evaluate(namespace), {});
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

  private async evaluate(namespace: string): Promise<Pick<UiInstance, 'root' | 'source'>> {
    const files = currentUiFiles();
    const declared = files.find(namespace);
    if (!declared) {
      throw new UserError(
        'There is no UI component "%1".%2',
        namespace,
        didYouMean(namespace, files.names()),
      );
    }
    const root = await evaluateTree(declared);
    const source = root.children.find((child) => child.tag === 'dataSource');
    if (!source) throw new UserError('The UI component "%1" has no data source.', namespace);
    if (!source.config['dataProvider']) {
      throw new SourceError(
        declared.origins[0],
        `The data source "${source.name}" needs its <dataProvider>.`,
      );
    }
    return { root, source };
  }

  private async merge(
    { root, source }: Pick<UiInstance, 'root' | 'source'>,
    params: Parameters,
  ): Promise<UiInstance> {
    const provider = createProvider(this.deps.container, source, params);
    let meta = await provider.getMeta();
    for (const modifier of provider.getModifiers())
      meta = (await modifier.modifyMeta?.(meta, provider)) ?? meta;
    applyMeta(root, meta, root.config['reverseMetadataMerge'] === true);
    await applyDefaults(root, currentUiFiles().definitions);
    provider.config = source.config;
    return { namespace: root.name, params, root, source, provider };
  }

  private async prepare(ui: UiInstance): Promise<UiInstance> {
    await dropRefused(ui.root);
    await this.visit(ui.root, (component, node) => component.prepare(node, ui));
    await dropRefused(ui.root);
    return ui;
  }

  private async visit(node: UiNode, step: (component: Component, node: UiNode) => unknown): Promise<void> {
    for (const child of node.children) await this.visit(child, step);
    for (const className of node.classNames) {
      await step(this.deps.container.getNamed<Component>(className, node.declared?.origins.at(-1)), node);
    }
  }
}
