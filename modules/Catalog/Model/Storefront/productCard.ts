import { sql } from '#framework/db';
import { storeLabel, type Attribute } from '#modules/Eav/Api/attribute';
import type { CardAxis, ProductCard } from '../../Api/ProductListing';
import type { OfferedAxis } from '../../Api/ProductType';
import type { StoredCard } from '../Indexer/indexRow';
import { expirePageAtNext, isNewAt } from './clock';

export interface CardRow extends Pick<ProductCard, 'id' | 'sku' | 'typeId' | 'name' | 'isSaleable'> {
  card: StoredCard;
  newFrom: Date | null;
  newTo: Date | null;
  priceChangesAt: Date | null;
  minFinal: string;
  minRegular: string;
  maxFinal: string;
  maxRegular: string;
}

export const CARD_COLUMNS = sql`
  product.product_id AS id, product.sku, product.type_id AS "typeId", product.name, product.card,
  product.is_saleable AS "isSaleable", product.new_from AS "newFrom", product.new_to AS "newTo",
  nullif(price.valid_to, 'infinity') AS "priceChangesAt",
  trim_scale(price.min_final) AS "minFinal", trim_scale(price.min_regular) AS "minRegular",
  trim_scale(price.max_final) AS "maxFinal", trim_scale(price.max_regular) AS "maxRegular"`;

/** Labels and swatches are not in the index, so editing one rewrites no product. */
function toCardAxes(axes: readonly OfferedAxis[], attributes: readonly Attribute[]): CardAxis[] {
  return axes.flatMap(({ attributeId, label, options }) => {
    const attribute = attributes.find(({ id }) => id === attributeId);
    if (!attribute) return [];
    const pictures = new Map(options.map(({ id, picture }) => [id, picture]));
    const offered = attribute.options
      .filter(({ id }) => pictures.has(id))
      .map((option) => ({
        id: option.id,
        label: storeLabel(option),
        swatch: option.swatch,
        picture: pictures.get(option.id) ?? null,
      }));
    return { attributeId, code: attribute.code, label: label ?? storeLabel(attribute), options: offered };
  });
}

export function toCard(row: CardRow, attributes: readonly Attribute[], now: Date): ProductCard {
  const { id, sku, typeId, name, isSaleable, card } = row;
  expirePageAtNext([row.priceChangesAt ?? undefined], now);
  return {
    id,
    sku,
    typeId,
    name,
    isSaleable,
    ...card,
    price: {
      min: { final: row.minFinal, regular: row.minRegular },
      max: { final: row.maxFinal, regular: row.maxRegular },
    },
    isNew: isNewAt({ from: row.newFrom ?? undefined, to: row.newTo ?? undefined }, now),
    axes: toCardAxes(card.axes, attributes),
  };
}
