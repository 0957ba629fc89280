import type { UiNode } from '#framework/ui-component';
import { Component } from '../Api/Component';

/** Folds its `<action>` children into its `actions`. */
export default class MassAction extends Component {
  override prepareView(node: UiNode): void {
    const order = ({ config }: UiNode): number => Number(config['sortOrder'] ?? 0);
    const actions = node.children.toSorted((first, second) => order(first) - order(second));
    node.config['actions'] = [
      ...Object.values(node.config['actions'] ?? []),
      ...actions.map(({ name, config }) => ({ type: name, ...config })),
    ];
    node.children = [];
  }
}
