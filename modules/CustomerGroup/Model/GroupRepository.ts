import { z } from 'zod';
import { cachedValue, purge } from '#framework/cache';
import { db, isUniqueViolation, transaction } from '#framework/db';
import { FieldError, NotFoundError, UserError } from '#framework/error';
import { dispatch } from '#framework/event';
import { parseInput } from '#framework/webapi';
import { CustomerGroups, GENERAL_GROUP_ID, GUEST_GROUP_ID, type CustomerGroup } from '../Api/CustomerGroups';

const GROUP_TAG = 'customer_group';

const groupSchema = z.object({ code: z.string().trim().min(1).max(32), taxClassId: z.int32().optional() });

const everyGroup = cachedValue([GROUP_TAG], () => db().customerGroup.findMany({ orderBy: { id: 'asc' } }));

export default class GroupRepository extends CustomerGroups {
  list(): Promise<readonly CustomerGroup[]> {
    return everyGroup();
  }

  async get(id: number): Promise<CustomerGroup> {
    const group = (await everyGroup()).find((candidate) => candidate.id === id);
    if (!group) throw new NotFoundError('There is no customer group with the id %1.', id);
    return group;
  }

  save({ id, ...input }: { id?: number; code: string; taxClassId?: number }): Promise<CustomerGroup> {
    const data = parseInput(groupSchema, input);
    return transaction(async () => {
      const isNew = id === undefined;
      if (!isNew) await this.get(id);
      const write = isNew
        ? db().customerGroup.create({ data })
        : db().customerGroup.update({ where: { id }, data });
      const group = await write.catch((error: unknown) => {
        if (!isUniqueViolation(error)) throw error;
        throw new FieldError('code', 'A customer group named "%1" exists already.', data.code);
      });
      await purge([GROUP_TAG]);
      await dispatch('customer_group_save_after', { group, isNew });
      return group;
    });
  }

  delete(id: number): Promise<void> {
    return transaction(async () => {
      const group = await this.get(id);
      if (id === GUEST_GROUP_ID || id === GENERAL_GROUP_ID) {
        throw new UserError('The shop needs the group "%1", so it cannot be deleted.', group.code);
      }
      await dispatch('customer_group_delete_before', { group });
      await db().customerGroup.delete({ where: { id } });
      await purge([GROUP_TAG]);
    });
  }
}
