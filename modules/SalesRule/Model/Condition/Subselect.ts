import type { Deps } from '#framework/di';
import { __ } from '#framework/i18n';
import { sum } from '#modules/Directory/Api/money';
import { comparison } from '#modules/Rule/Api/compare';
import { nestedGroup } from '#modules/Rule/Api/condition';
import type { Condition, ConditionField, ConditionType, Test } from '#modules/Rule/Api/condition';
import type { CartSubject } from '../../Api/CartConditions';
import { ItemConditions } from '../../Api/ItemConditions';

export default class Subselect implements ConditionType<CartSubject> {
  static inject = { items: ItemConditions };
  readonly nested: ItemConditions;

  constructor({ items }: Deps<typeof Subselect>) {
    this.nested = items;
  }

  fields(): ConditionField[] {
    const group = __('Items');
    return [
      { attribute: 'qty', label: __('Quantity of certain items'), group, input: 'number' },
      { attribute: 'base_row_total', label: __('Value of certain items'), group, input: 'number' },
    ];
  }

  async compile(condition: Condition, field: ConditionField): Promise<Test<CartSubject>> {
    const matches = await this.nested.compile(nestedGroup(condition));
    const test = comparison(condition, field);
    const figure = field.attribute === 'qty' ? 'qty' : 'rowTotal';
    return ({ items }) => test(sum(items.filter(matches).map(({ charge }) => charge[figure])));
  }
}
