import type { Deps } from '#framework/di';
import type { UiConfig } from '#framework/ui-component';
import { parseCondition } from '#modules/Rule/Api/condition';
import { ProductConditions } from '#modules/Rule/Api/ProductConditions';
import type { Chooser } from '#modules/Widget/Api/Chooser';

export default class ConditionsChooser implements Chooser {
  static inject = { conditions: ProductConditions };
  constructor(private readonly deps: Deps<typeof ConditionsChooser>) {}

  field(): UiConfig {
    return { formElement: 'conditions' };
  }

  async fromForm(submitted: unknown): Promise<string> {
    if (!submitted) return '';
    const tree = parseCondition(submitted);
    await this.deps.conditions.assertValid(tree);
    return JSON.stringify(tree);
  }
}
