import type { Product } from '#modules/Catalog/Api/product';
import type { Attribute } from '#modules/Eav/Api/attribute';
import { configurableOf, type Configurable } from '../Api/configurable';

export type LoadedAxis = Configurable['axes'][number] & { attribute: Attribute; shownLabel: string };

/** What the read handler attaches: the public form, and each axis's attribute so that no later step needs a read. */
export interface LoadedConfigurable extends Configurable {
  axes: LoadedAxis[];
}

export function axesOf(product: Product): LoadedAxis[] {
  return (configurableOf(product) as LoadedConfigurable).axes;
}

export function optionIdOf(child: Product, { code }: LoadedAxis): number {
  return Number(child.attributes[code]);
}
