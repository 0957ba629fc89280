import type { UiNode } from '#framework/ui-component';
import { Component, type UiInstance } from '../Api/Component';
import { jobsOf } from '../Model/massAction/progress';

/** Folds its `<action>` children into its `actions`, and hands over the user's jobs. */
export default class MassAction extends Component {
  override async prepareView(node: UiNode, { namespace }: UiInstance): Promise<void> {
    const order = ({ config }: UiNode): number => Number(config['sortOrder'] ?? 0);
    const actions = node.children.toSorted((first, second) => order(first) - order(second));
    node.config['actions'] = [
      ...Object.values(node.config['actions'] ?? []),
      ...actions.map(({ name, config }) => ({ type: name, ...config })),
    ];
    node.children = [];
    node.config['startedJobs'] = await jobsOf(namespace);
  }
}
