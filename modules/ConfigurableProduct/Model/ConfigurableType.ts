import { lazy, type Deps } from '#framework/di';
import { FieldError, UserError } from '#framework/error';
import type { BuyRequest, CartLine } from '#modules/Catalog/Api/CartLines';
import { childPriceRange, isSwitchedOn } from '#modules/Catalog/Api/composite';
import type { PriceOf, PriceRange } from '#modules/Catalog/Api/price';
import { pictureOf, type Picture, type Product } from '#modules/Catalog/Api/product';
import { ProductType, type Offer, type OfferedAxis } from '#modules/Catalog/Api/ProductType';
import { ProductTypes } from '#modules/Catalog/Api/ProductTypes';
import { storeLabel, type AttributeOption } from '#modules/Eav/Api/attribute';
import type { ExtensionValues } from '#modules/Eav/Api/EntityHandlers';
import { configurableOf } from '../Api/configurable';
import { axesOf, optionIdOf, type LoadedAxis } from './loadedConfigurable';

function inStock({ children }: Offer): Product[] {
  return children.filter(({ stock }) => stock.isAvailable);
}

function chosenOption(axis: LoadedAxis, { options }: BuyRequest): AttributeOption {
  const given = (Object(options?.['super_attribute']) as Record<number, unknown>)[axis.attributeId];
  const option = axis.attribute.options.find(({ id }) => id === given || String(id) === given);
  if (!option) {
    throw new FieldError(`super_attribute.${axis.attributeId}`, 'Choose an option for %1.', axis.shownLabel);
  }
  return option;
}

export default class ConfigurableType extends ProductType {
  static inject = { types: lazy(ProductTypes) };
  constructor(private readonly deps: Deps<typeof ConfigurableType>) {
    super();
  }

  readonly label = 'Configurable Product';
  override readonly isComposite = true;

  override childIds(product: Product): number[] {
    return configurableOf(product).children.map(({ id }) => id);
  }

  override isSaleable(offer: Offer): boolean {
    return isSwitchedOn(offer.product) && inStock(offer).length > 0;
  }

  override priceRange(offer: Offer, priceOf: PriceOf): PriceRange {
    return childPriceRange(offer, inStock(offer), priceOf);
  }

  override filterSources(offer: Offer): readonly Product[] {
    return [offer.product, ...inStock(offer)];
  }

  override axes(offer: Offer): OfferedAxis[] {
    return axesOf(offer.product).map((axis) => {
      const pictures = new Map<number, Picture | null>();
      for (const child of inStock(offer)) {
        const id = optionIdOf(child, axis);
        pictures.set(id, pictures.get(id) ?? pictureOf(child, 'small_image'));
      }
      return {
        attributeId: axis.attributeId,
        label: axis.label,
        options: [...pictures].map(([id, picture]) => ({ id, picture })),
      };
    });
  }

  override prepare({ product, children }: Offer, request: BuyRequest, priceOf: PriceOf): CartLine[] {
    const choices = axesOf(product).map((axis) => ({ axis, option: chosenOption(axis, request) }));
    const displayOptions = choices.map(({ axis, option }) => ({
      label: axis.shownLabel,
      value: storeLabel(option),
    }));
    const name = `${product.name} (${displayOptions.map(({ value }) => value).join(', ')})`;
    const child = children.find((candidate) =>
      choices.every(({ axis, option }) => optionIdOf(candidate, axis) === option.id),
    );
    if (!child) throw new UserError('%1 is not available.', name);

    const childLines = this.deps.types
      .get(child.typeId)
      .prepare({ product: child, children: [] }, request, priceOf);
    return childLines.map((line) => ({
      ...line,
      productId: product.id,
      typeId: product.typeId,
      name: product.name,
      urlPath: product.urlPath,
      picture: line.picture ?? pictureOf(product, 'thumbnail'),
      options: {
        super_attribute: Object.fromEntries(choices.map(({ axis, option }) => [axis.attributeId, option.id])),
      },
      displayOptions,
      stockLines: line.stockLines.map((stockLine) => ({ ...stockLine, name })),
    }));
  }

  /** The copy has the same axes, and waits for variants of its own. */
  override duplicate(product: Product): ExtensionValues {
    const axes = configurableOf(product).axes.map(({ code, label }) => ({ code, label }));
    return { ...product.extensionAttributes, configurable: { axes } };
  }
}
