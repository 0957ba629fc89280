import { db } from '#framework/db';
import { UserError } from '#framework/error';
import { dispatch } from '#framework/event';
import { noteChange } from '#modules/Backend/Api/changes';
import type { StoreGroup } from '#prisma';
import { changeHierarchy, checkCode, found, settleDefaults } from './hierarchy';
import { getWebsite } from './websites';

type GroupInput = Pick<StoreGroup, 'code' | 'name' | 'websiteId' | 'rootCategoryId'> & { isDefault: boolean };

export async function getGroup(id: number): Promise<StoreGroup> {
  return found(await db().storeGroup.findUnique({ where: { id } }));
}

/** A store stays in the website that it was made in. */
export function saveGroup(
  id: number | undefined,
  { isDefault, websiteId, ...data }: GroupInput,
): Promise<number> {
  return changeHierarchy(async () => {
    const before = id === undefined ? undefined : await getGroup(id);
    const website = await getWebsite(before?.websiteId ?? websiteId);
    checkCode(data.code, id, await db().storeGroup.findUnique({ where: { code: data.code } }));
    const group = await (before
      ? db().storeGroup.update({ where: { id }, data })
      : db().storeGroup.create({ data: { ...data, websiteId } }));
    if (isDefault) {
      await db().website.update({ where: { id: website.id }, data: { defaultGroupId: group.id } });
    }
    await settleDefaults();
    await dispatch('store_group_save_after', { group, isNew: !before });
    await noteChange({ entity: 'store', id: group.id, label: group.name, before, after: group });
    return group.id;
  });
}

export function deleteGroup(id: number): Promise<void> {
  return changeHierarchy(async () => {
    const group = await getGroup(id);
    if ((await db().store.count({ where: { groupId: id } })) > 0) {
      throw new UserError('"%1" still has store views. Delete them first.', group.name);
    }
    await dispatch('store_group_delete_before', { group });
    await db().storeGroup.delete({ where: { id } });
    await settleDefaults();
    await noteChange({ entity: 'store', id, label: group.name, before: group });
  });
}
