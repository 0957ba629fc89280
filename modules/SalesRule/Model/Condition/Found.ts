import type { Deps } from '#framework/di';
import { __ } from '#framework/i18n';
import { nestedGroup } from '#modules/Rule/Api/condition';
import type { Condition, ConditionField, ConditionType, Test } from '#modules/Rule/Api/condition';
import type { CartSubject } from '../../Api/CartConditions';
import { ItemConditions } from '../../Api/ItemConditions';

export default class Found implements ConditionType<CartSubject> {
  static inject = { items: ItemConditions };
  readonly nested: ItemConditions;

  constructor({ items }: Deps<typeof Found>) {
    this.nested = items;
  }

  fields(): ConditionField[] {
    const options = [
      { value: '1', label: __('an item') },
      { value: '0', label: __('no item') },
    ];
    return [{ attribute: 'item', label: __('The cart holds'), group: __('Items'), input: 'flag', options }];
  }

  async compile(condition: Condition): Promise<Test<CartSubject>> {
    const matches = await this.nested.compile(nestedGroup(condition));
    return ({ items }) => items.some(matches) === (condition.value === '1');
  }
}
