import { purge } from '#framework/cache';
import { CONFIG_TAG } from '#framework/config';
import { db } from '#framework/db';
import { UserError } from '#framework/error';
import { dispatch } from '#framework/event';
import { noteChange } from '#modules/Backend/Api/changes';
import type { Store } from '#prisma';
import { getGroup } from './groups';
import { changeHierarchy, checkCode, found, mainStoreId, settleDefaults } from './hierarchy';

type StoreViewInput = Omit<Store, 'id'> & { isDefault: boolean };

export async function getStoreView(id: number): Promise<Store> {
  return found(await db().store.findUnique({ where: { id } }));
}

/** A store view stays in the store that it was made in. */
export function saveStoreView(
  id: number | undefined,
  { isDefault, groupId, ...data }: StoreViewInput,
): Promise<number> {
  return changeHierarchy(async () => {
    const before = id === undefined ? undefined : await getStoreView(id);
    const group = await getGroup(before?.groupId ?? groupId);
    checkCode(data.code, id, await db().store.findUnique({ where: { code: data.code } }));
    const store = await (before
      ? db().store.update({ where: { id }, data })
      : db().store.create({ data: { ...data, groupId } }));
    if (isDefault) {
      await db().storeGroup.update({ where: { id: group.id }, data: { defaultStoreId: store.id } });
    }
    await settleDefaults();
    await dispatch('store_save_after', { store, isNew: !before });
    await noteChange({ entity: 'store_view', id: store.id, label: store.name, before, after: store });
    return store.id;
  });
}

export function deleteStoreView(id: number): Promise<void> {
  return changeHierarchy(async () => {
    const store = await getStoreView(id);
    if (id === (await mainStoreId())) {
      throw new UserError(
        '"%1" is the shop\'s default store view. Make another one the default first.',
        store.name,
      );
    }
    await dispatch('store_delete_before', { store });
    await db().store.delete({ where: { id } });
    await db().configValue.deleteMany({ where: { scope: 'stores', scopeId: id } });
    await purge([CONFIG_TAG]);
    await settleDefaults();
    await noteChange({ entity: 'store_view', id, label: store.name, before: store });
  });
}
