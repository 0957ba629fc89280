import { NotFoundError } from '#framework/error';
import { currentLayoutMerger, flatten, renderFragment } from '#framework/layout';

const HANDLE = 'sales_order_create_load_block';

/** The HTML of each area, by name. An area is the block `data` or an element inside it. @throws NotFoundError */
export async function renderAreas(names: readonly string[]): Promise<Record<string, string>> {
  const common = ['default', `${HANDLE}_data`];
  const form = flatten(currentLayoutMerger().merge(common).roots).filter(({ name }) => name === 'data');
  const known = new Set(flatten(form).map(({ name }) => name));

  const areas: Record<string, string> = {};
  for (const name of new Set(names)) {
    if (!known.has(name)) throw new NotFoundError('The order form has no area "%1".', name);
    areas[name] = await renderFragment([...new Set([...common, `${HANDLE}_${name}`])], name);
  }
  return areas;
}
