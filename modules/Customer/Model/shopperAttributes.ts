import { resolve } from '#framework/context';
import type { Attribute } from '#modules/Eav/Api/attribute';
import { Attributes } from '#modules/Eav/Api/Attributes';
import { CUSTOMER } from '../Api/Customers';

export async function customerAttributes(): Promise<Attribute[]> {
  const attributes = await resolve(Attributes).list(CUSTOMER);
  return attributes.toSorted((first, second) => first.position - second.position);
}

/** Those that customers see and change themselves. The others are the merchant's own notes. */
export async function shopperAttributes(): Promise<Attribute[]> {
  return (await customerAttributes()).filter(({ isVisibleOnFront }) => isVisibleOnFront);
}
