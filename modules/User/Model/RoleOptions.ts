import { db } from '#framework/db';
import type { Option, OptionSource } from '#framework/layout';

export default class RoleOptions implements OptionSource {
  async toOptionArray(): Promise<Option[]> {
    const roles = await db().adminRole.findMany({ orderBy: { name: 'asc' } });
    return roles.map(({ id, name }) => ({ value: id, label: name }));
  }
}
