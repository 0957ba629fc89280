import { resolve } from '#framework/context';
import { url } from '#framework/http';
import type { UiNode } from '#framework/ui-component';
import { Component } from '#modules/Ui/Api/Component';
import Group from '../Model/Source/Group';

/** Gives the mass action "Assign a group" one entry for each group. */
export default class GroupActions extends Component {
  override async prepare(node: UiNode): Promise<void> {
    node.config['actions'] = (await resolve(Group).toOptionArray()).map(({ value, label }) => ({
      type: `group_${value}`,
      label,
      url: url('customer/index/massAssignGroup', { group: value }),
    }));
  }
}
