import { purge } from '#framework/cache';
import { CONFIG_TAG } from '#framework/config';
import { db } from '#framework/db';
import { UserError } from '#framework/error';
import { dispatch } from '#framework/event';
import { noteChange } from '#modules/Backend/Api/changes';
import type { Website } from '#prisma';
import { changeHierarchy, checkCode, found, settleDefaults } from './hierarchy';

export async function getWebsite(id: number): Promise<Website> {
  return found(await db().website.findUnique({ where: { id } }));
}

export function saveWebsite(
  id: number | undefined,
  data: Pick<Website, 'code' | 'name' | 'sortOrder' | 'isDefault'>,
): Promise<number> {
  return changeHierarchy(async () => {
    const before = id === undefined ? undefined : await getWebsite(id);
    checkCode(data.code, id, await db().website.findUnique({ where: { code: data.code } }));
    const isDefault = data.isDefault || (before?.isDefault ?? false);
    if (isDefault) await db().website.updateMany({ data: { isDefault: false } });
    const website = await (before
      ? db().website.update({ where: { id }, data: { ...data, isDefault } })
      : db().website.create({ data }));
    await settleDefaults();
    await dispatch('website_save_after', { website, isNew: !before });
    await noteChange({ entity: 'website', id: website.id, label: website.name, before, after: website });
    return website.id;
  });
}

export function deleteWebsite(id: number): Promise<void> {
  return changeHierarchy(async () => {
    const website = await getWebsite(id);
    if ((await db().storeGroup.count({ where: { websiteId: id } })) > 0) {
      throw new UserError('"%1" still has stores. Delete them first.', website.name);
    }
    await dispatch('website_delete_before', { website });
    await db().website.delete({ where: { id } });
    await db().configValue.deleteMany({ where: { scope: 'websites', scopeId: id } });
    await purge([CONFIG_TAG]);
    await settleDefaults();
    await noteChange({ entity: 'website', id, label: website.name, before: website });
  });
}
