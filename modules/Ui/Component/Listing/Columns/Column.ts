import { currentTimeZone } from '#framework/i18n';
import { canonicalId } from '#framework/module';
import type { UiNode } from '#framework/ui-component';
import { baseCurrency } from '#modules/Directory/Api/money';
import { Component, type UiInstance } from '../../../Api/Component';

const FOLDER = 'Cerise_Ui/js/grid/columns/';
const KINDS = ['select', 'date', 'price', 'number', 'thumbnail'];

/** Lets either of `dataType` and `component` say what kind of column it is. */
export default class Column extends Component {
  override prepare({ name, config }: UiNode, { provider }: UiInstance): void {
    if (config['add_field']) provider.addField(name);
    const component = canonicalId(String(config['component']));
    const fromComponent = KINDS.find((kind) => component === FOLDER + kind);
    const kind = fromComponent ?? KINDS.find((candidate) => candidate === config['dataType']);
    if (!kind) return;
    config['dataType'] = kind;
    if (component === `${FOLDER}column`) config['component'] = FOLDER + kind;
    if (kind === 'date') config['timeZone'] = currentTimeZone();
    if (kind === 'price') config['currency'] ??= baseCurrency();
    if (kind === 'thumbnail') config['sortable'] ??= false;
  }
}
