import { configValue } from '#framework/config';
import { resolve, type StoreView } from '#framework/context';
import { CustomerGroups, GENERAL_GROUP_ID } from '#modules/CustomerGroup/Api/CustomerGroups';

/** The group that new customers join. A store view's setting may name one that has been deleted since. */
export async function defaultGroupId(store?: StoreView): Promise<number> {
  const wanted = Number(configValue('customer/create_account/default_group', store));
  const exists = (await resolve(CustomerGroups).list()).some(({ id }) => id === wanted);
  return wanted && exists ? wanted : GENERAL_GROUP_ID;
}
