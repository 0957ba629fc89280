import { db } from '#framework/db';
import type { Option, OptionSource } from '#framework/layout';

export default class GroupOptions implements OptionSource {
  async toOptionArray(): Promise<Option[]> {
    const orderBy = [{ websiteId: 'asc' }, { id: 'asc' }] as const;
    const groups = await db().storeGroup.findMany({
      where: { id: { not: 0 } },
      include: { website: true },
      orderBy: [...orderBy],
    });
    return groups.map(({ id, name, website }) => ({ value: id, label: `${website.name} / ${name}` }));
  }
}
