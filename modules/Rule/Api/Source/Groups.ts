import type { Deps } from '#framework/di';
import type { Option, OptionSource } from '#framework/layout';
import { CustomerGroups } from '#modules/CustomerGroup/Api/CustomerGroups';

/** @api */
export default class Groups implements OptionSource {
  static inject = { groups: CustomerGroups };
  constructor(private readonly deps: Deps<typeof Groups>) {}

  async toOptionArray(): Promise<Option[]> {
    return (await this.deps.groups.list()).map(({ id, code }) => ({ value: id, label: code }));
  }
}
