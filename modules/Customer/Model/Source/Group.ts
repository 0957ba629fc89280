import type { Deps } from '#framework/di';
import type { Option, OptionSource } from '#framework/layout';
import { CustomerGroups, GUEST_GROUP_ID } from '#modules/CustomerGroup/Api/CustomerGroups';

/** The groups that a customer can be in. */
export default class Group implements OptionSource {
  static inject = { groups: CustomerGroups };

  constructor(private readonly deps: Deps<typeof Group>) {}

  async toOptionArray(): Promise<Option[]> {
    const groups = (await this.deps.groups.list()).filter(({ id }) => id !== GUEST_GROUP_ID);
    return groups.map(({ id, code }) => ({ value: id, label: code }));
  }
}
