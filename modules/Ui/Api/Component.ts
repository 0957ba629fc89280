import { Injectable } from '#framework/di';
import type { Parameters } from '#framework/http';
import type { UiNode } from '#framework/ui-component';
import type { DataProvider, ProviderData } from './DataProvider';

/** A listing or a form in one request. @api */
export interface UiInstance {
  namespace: string;
  params: Parameters;
  root: UiNode;
  /** The `dataSource` among the root's children. */
  source: UiNode;
  provider: DataProvider;
}

/** The server class of a tag, or of one node through its `class` attribute. Children run before parents. @api */
export abstract class Component extends Injectable {
  /** Completes `node.config`. Setting `remove` drops the node. */
  prepare(_node: UiNode, _ui: UiInstance): void | Promise<void> {}

  /** Adds what only the browser needs. It is skipped for data requests and saves. */
  prepareView(_node: UiNode, _ui: UiInstance): void | Promise<void> {}

  /** Changes the loaded data in place: a listing's `{items, totalRecords}` or a form's record. */
  prepareDataSource(_data: ProviderData, _node: UiNode, _ui: UiInstance): void | Promise<void> {}
}
