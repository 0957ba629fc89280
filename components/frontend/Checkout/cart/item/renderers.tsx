import type { ReactNode } from 'react';
import type { TemplateProps } from '#framework/layout';
import type { ItemView } from '#modules/Checkout/Model/itemView';

/** Prints an item with the child whose alias is its product type, or else with `default`. */
export default function Renderers({ item, block }: TemplateProps<{ item: ItemView }>): ReactNode {
  return block.child(item.typeId, { item }) ?? block.child('default', { item });
}
