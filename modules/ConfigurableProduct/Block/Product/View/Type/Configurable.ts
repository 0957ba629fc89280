import type { Deps } from '#framework/di';
import { currentRequest } from '#framework/http';
import { Block } from '#framework/layout';
import { currentOffer, currentProduct } from '#modules/Catalog/Api/currentPage';
import { Variants, type VariantAxis } from '../../../../Api/Variants';
import { narrowOffer, select } from './selection';

/** What the browser needs to tell which options go together. */
export interface ConfigurableConfig {
  attributes: { id: number; code: string }[];
  /** The option ids of each saleable variant, in the order of `attributes`. */
  combinations: number[][];
}

interface ConfigurableData {
  axes: VariantAxis[];
  /** Option ids by attribute id. */
  chosen: Record<number, number>;
  jsonConfig: ConfigurableConfig;
}

/** Colours come first, because they change the pictures. */
function inDisplayOrder(axes: readonly VariantAxis[]): VariantAxis[] {
  const isVisual = (axis: VariantAxis): number => Number(axis.input === 'swatch_visual');
  return [...axes].sort((first, second) => isVisual(second) - isVisual(first));
}

/** The choices of a configurable product. Those in the URL, such as `?color=12`, narrow what the page offers. */
export default class Configurable extends Block {
  static template = 'Cerise_ConfigurableProduct::product/view/type/options/configurable';
  static inject = { variants: Variants };
  declare protected readonly deps: Deps<typeof Configurable>;
  private data!: ConfigurableData;

  async prepare(): Promise<void> {
    const { axes: unordered, variants } = await this.deps.variants.of(currentProduct.get());
    const axes = inDisplayOrder(unordered);
    const { chosen, matches } = select(axes, variants, (code) => currentRequest.get().param(code));
    const isComplete = axes.every((axis) => axis.attributeId in chosen);
    currentOffer.set(narrowOffer(currentOffer.get(), variants, matches, isComplete));

    const attributes = axes.map(({ attributeId, code }) => ({ id: attributeId, code }));
    const combinations = variants
      .filter((variant) => variant.isSaleable)
      .map((variant) => attributes.map(({ id }) => variant.optionIds[id] ?? 0));
    this.data = { axes, chosen, jsonConfig: { attributes, combinations } };
  }

  load(): ConfigurableData {
    return this.data;
  }
}
