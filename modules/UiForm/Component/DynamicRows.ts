import { everyNode, type UiNode } from '#framework/ui-component';
import { Component, type UiInstance } from '#modules/Ui/Api/Component';

export default class DynamicRows extends Component {
  /** Makes the child that `recordTemplate` names the template of a row. */
  override prepare({ name, config, children }: UiNode): void {
    const recordName = config['recordTemplate'] ?? 'record';
    const record = children.find((child) => child.name === recordName);
    if (!record) throw new Error(`The dynamicRows "${name}" needs a container named "${recordName}".`);
    record.config['isTemplate'] = true;
    if (record.config['component'] === 'uiComponent') {
      record.config['component'] = 'Cerise_Ui/js/dynamic-rows/record';
    }
  }

  /** Rows are made later, when an inserted form may have replaced the provider that tags get by default. */
  override prepareView({ children }: UiNode, { root, source }: UiInstance): void {
    const provider = root.config['provider'] ?? `${root.name}.${source.name}`;
    for (const { config } of children.flatMap(everyNode)) {
      config['provider'] ??= provider;
      config['deps'] ??= [provider];
    }
  }
}
