import { Container, type Deps } from '#framework/di';
import type { UiNode } from '#framework/ui-component';
import { Component } from '#modules/Ui/Api/Component';
import type { NestedSet } from '../Api/condition';

const PRODUCT_CONDITIONS = 'Cerise\\Rule\\Api\\ProductConditions';

export default class ConditionsField extends Component {
  static inject = { container: Container };
  declare protected readonly deps: Deps<typeof ConditionsField>;

  override prepare({ name, config }: UiNode): void {
    config['dataScope'] ??= name;
  }

  override async prepareView({ config }: UiNode): Promise<void> {
    const name = String(config['conditionSet'] ?? PRODUCT_CONDITIONS);
    // As text, so that a merchant's labels are never read as templates.
    const fields = await this.deps.container.getNamed<NestedSet>(name).describe();
    config['fieldsJson'] = JSON.stringify(fields).replaceAll('$', '\\u0024');
  }
}
