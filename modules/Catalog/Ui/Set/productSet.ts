import { resolve } from '#framework/context';
import { NotFoundError } from '#framework/error';
import { AttributeSets, type AttributeSet } from '#modules/Eav/Api/AttributeSets';
import { PRODUCT } from '../../Api/product';

/** Without an id, the default one. The sets of other entity types count as missing. */
export async function productSet(id: number | undefined): Promise<AttributeSet> {
  const sets = await resolve(AttributeSets).list(PRODUCT);
  const set = sets.find((candidate) => (id === undefined ? candidate.isDefault : candidate.id === id));
  if (!set) throw new NotFoundError('This attribute set no longer exists.');
  return set;
}
