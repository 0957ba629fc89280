import { isRecord, type UiNode } from '#framework/ui-component';
import { Component, type UiInstance } from '#modules/Ui/Api/Component';

const TRANSPORT_PARAMS = ['namespace', 'isAjax', 'form_key', 'back'];

export default class Form extends Component {
  /** Under the `tabs` layout each fieldset is a tab, and holds its data under its own name. */
  override prepare({ config, children }: UiNode): void {
    const { layout } = config;
    if (!isRecord(layout) || layout['type'] !== 'tabs') return;
    config['layoutType'] = 'tabs';
    for (const child of children) {
      if (child.tag === 'fieldset') child.config['dataScope'] ??= child.name;
    }
  }

  override prepareView(_node: UiNode, { source, params }: UiInstance): void {
    const isKept = ([name, value]: [string, unknown]): boolean =>
      typeof value === 'string' && !TRANSPORT_PARAMS.includes(name);
    source.config['requestParams'] = Object.fromEntries(Object.entries(params).filter(isKept));
  }
}
