import { db } from '#framework/db';
import type { Deps } from '#framework/di';
import { UserError } from '#framework/error';
import type { Observer } from '#framework/event';
import type { CustomerGroup } from '#modules/CustomerGroup/Api/CustomerGroups';
import { Customers } from '../Api/Customers';
import { defaultGroupId } from '../Model/defaultGroupId';

/** Moves the members of a group that is being deleted to the default group. */
export default class EmptyDeletedGroup implements Observer<{ group: CustomerGroup }> {
  static inject = { customers: Customers };

  constructor(private readonly deps: Deps<typeof EmptyDeletedGroup>) {}

  async execute({ group }: { group: CustomerGroup }): Promise<void> {
    const groupId = await defaultGroupId();
    if (groupId === group.id) {
      throw new UserError('New customers join "%1". Choose another default group first.', group.code);
    }
    const members = await db().customer.findMany({ where: { groupId: group.id }, select: { id: true } });
    for (const { id } of members) await this.deps.customers.save({ id, groupId });
  }
}
