import type { UiNode } from '#framework/ui-component';
import { Component } from '#modules/Ui/Api/Component';

export default class Field extends Component {
  override prepare({ name, tag, config }: UiNode): void {
    config['dataScope'] ??= name;
    config['formElement'] ??= tag;
    if (config['required'] === true) {
      config['validation'] = { 'required-entry': true, ...(config['validation'] as object) };
    }
    // The searchable select takes several values unless it is told otherwise.
    if (String(config['component']).endsWith('/ui-select')) config['multiple'] ??= true;
  }
}
