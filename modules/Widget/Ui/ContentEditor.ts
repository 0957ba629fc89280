import { __ } from '#framework/i18n';
import type { UiNode } from '#framework/ui-component';
import { Component } from '#modules/Ui/Api/Component';
import { widgetTypes } from '../Model/widgetTypes';

/** Tells the editor what to write on each widget's placeholder. */
export default class ContentEditor extends Component {
  override prepareView(node: UiNode): void {
    node.config['widgets'] = widgetTypes().map(({ className, label }) => ({ className, label: __(label) }));
  }
}
