import type { UiNode } from '#framework/ui-component';
import { Component, type UiInstance } from '../Api/Component';
import { filterFields } from '../Model/filters';

/** Hands the browser the same list of filters that the server accepts. */
export default class Filters extends Component {
  override prepareView(node: UiNode, { root }: UiInstance): void {
    node.config['fields'] = filterFields(root).map(({ field, label, type, options }) => ({
      field,
      label,
      type,
      options,
    }));
    node.children = node.children.filter((child) => !child.config['filter']);
  }
}
