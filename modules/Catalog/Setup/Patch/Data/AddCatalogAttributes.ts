import type { Deps } from '#framework/di';
import type { DataPatch } from '#framework/setup';
import { Attributes, type AttributeInput } from '#modules/Eav/Api/Attributes';
import { AttributeSets } from '#modules/Eav/Api/AttributeSets';
import { EntityValues } from '#modules/Eav/Api/EntityValues';
import { CATEGORY, DEFAULT_CATEGORY_ID, TREE_ROOT_ID } from '../../../Api/Categories';
import { PRODUCT, STATUS, VISIBILITY } from '../../../Api/product';

/** Attributes by code, by group. Unless they say otherwise, they are system attributes with store view scope. */
type Groups = Record<string, Record<string, Omit<AttributeInput, 'entityType' | 'code'>>>;

const MODEL = 'Cerise\\Catalog\\Model';
/** As in Magento, because its REST clients send them without asking. */
const DEFAULT_SET_IDS: Record<string, number> = { [CATEGORY]: 3, [PRODUCT]: 4 };
const applyTo = ['simple', 'virtual'];

/** @phrases */
const PRODUCT_GROUPS: Groups = {
  'Product Details': {
    status: {
      label: 'Enable Product',
      input: 'select',
      scope: 'website',
      isRequired: true,
      defaultValue: STATUS.enabled,
      sourceModel: `${MODEL}\\Product\\Attribute\\Source\\Status`,
    },
    name: {
      label: 'Product Name',
      isRequired: true,
      isSearchable: true,
      searchWeight: 5,
      usedForSortBy: true,
    },
    price: {
      input: 'price',
      scope: 'website',
      isRequired: true,
      isFilterable: true,
      isFilterableInSearch: true,
      position: 5,
      usedForSortBy: true,
      applyTo,
    },
    tax_class_id: {
      label: 'Tax Class',
      input: 'select',
      scope: 'website',
      defaultValue: 2,
      sourceModel: `${MODEL}\\Product\\Attribute\\Source\\TaxClass`,
    },
    weight: { input: 'weight', scope: 'global', applyTo: ['simple'] },
    visibility: {
      input: 'select',
      isRequired: true,
      defaultValue: VISIBILITY.both,
      sourceModel: `${MODEL}\\Product\\Visibility`,
    },
    news_from_date: { label: 'Set Product as New From', input: 'date', scope: 'website' },
    news_to_date: { label: 'Set Product as New To', input: 'date', scope: 'website' },
    country_of_manufacture: { label: 'Country of Manufacture', scope: 'website' },
    color: {
      input: 'swatch_visual',
      scope: 'global',
      isSystem: false,
      isSearchable: true,
      searchWeight: 3,
      isFilterable: true,
      isFilterableInSearch: true,
      isComparable: true,
    },
  },
  Content: {
    short_description: {
      label: 'Short Description',
      input: 'texteditor',
      isSearchable: true,
      isComparable: true,
    },
    description: { input: 'texteditor', isSearchable: true, isComparable: true },
  },
  Images: {
    image: { label: 'Base', input: 'media_image' },
    small_image: { label: 'Small', input: 'media_image' },
    thumbnail: { label: 'Thumbnail', input: 'media_image' },
    swatch_image: { label: 'Swatch', input: 'media_image' },
  },
  'Advanced Pricing': {
    special_price: { label: 'Special Price', input: 'price', scope: 'website', applyTo },
    special_from_date: { label: 'Special Price From', input: 'datetime', scope: 'website', applyTo },
    special_to_date: { label: 'Special Price To', input: 'datetime', scope: 'website', applyTo },
    cost: { label: 'Cost', input: 'price', scope: 'website', applyTo },
  },
  'Search Engine Optimization': {
    url_key: { label: 'URL Key' },
    meta_title: { label: 'Meta Title' },
    meta_keyword: { label: 'Meta Keywords', input: 'textarea' },
    meta_description: { label: 'Meta Description', input: 'textarea' },
  },
};

/** @phrases */
const CATEGORY_GROUPS: Groups = {
  General: {
    is_active: { label: 'Enable Category', input: 'boolean', defaultValue: true },
    include_in_menu: { label: 'Include in Menu', input: 'boolean', defaultValue: true },
    name: { label: 'Category Name', isRequired: true },
  },
  Content: {
    image: { label: 'Category Image', input: 'media_image' },
    description: { input: 'texteditor' },
  },
  'Display Settings': {
    is_anchor: { label: 'Anchor', input: 'boolean', scope: 'global', defaultValue: true },
    default_sort_by: {
      label: 'Default Product Listing Sort By',
      input: 'select',
      sourceModel: `${MODEL}\\Category\\Attribute\\Source\\Sortby`,
    },
  },
  'Search Engine Optimization': {
    url_key: { label: 'URL Key' },
    meta_title: { label: 'Meta Title' },
    meta_keywords: { label: 'Meta Keywords', input: 'textarea' },
    meta_description: { label: 'Meta Description', input: 'textarea' },
  },
};

export default class AddCatalogAttributes implements DataPatch {
  static inject = { attributes: Attributes, sets: AttributeSets, values: EntityValues };
  constructor(private readonly deps: Deps<typeof AddCatalogAttributes>) {}

  async apply(): Promise<void> {
    await this.addEntityType(PRODUCT, 'Product', PRODUCT_GROUPS);
    await this.addEntityType(CATEGORY, 'Category', CATEGORY_GROUPS);
    const flags = { is_active: true, include_in_menu: true, is_anchor: true };
    await this.deps.values.write(CATEGORY, [
      { entityId: TREE_ROOT_ID, attributes: { name: 'Root Catalog', ...flags } },
      { entityId: DEFAULT_CATEGORY_ID, attributes: { name: 'Default Category', ...flags } },
    ]);
  }

  private async addEntityType(entityType: string, label: string, groups: Groups): Promise<void> {
    await this.deps.attributes.addEntityType(entityType, label, DEFAULT_SET_IDS[entityType]);
    const set = await this.deps.sets.getDefault(entityType);
    for (const [group, attributes] of Object.entries(groups)) {
      for (const [code, attribute] of Object.entries(attributes)) {
        await this.deps.attributes.save({ entityType, code, scope: 'store', isSystem: true, ...attribute });
      }
      await this.deps.sets.assign(set.id, Object.keys(attributes), group);
    }
  }
}
