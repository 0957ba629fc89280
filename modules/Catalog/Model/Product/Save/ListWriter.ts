import type { Deps } from '#framework/di';
import { FieldError } from '#framework/error';
import { CustomerGroups } from '#modules/CustomerGroup/Api/CustomerGroups';
import { Stores } from '#modules/Store/Api/Stores';
import { TREE_ROOT_ID } from '../../../Api/Categories';
import { LINK_TYPES } from '../../../Api/product';
import { categoryTree } from '../../Category/categoryTree';
import { findIdsBySku } from '../../ids';
import type { Draft } from './draft';
import {
  writeCategories,
  writeGallery,
  writeLinks,
  writeTierPrices,
  writeWebsites,
  type ListChange,
} from './listStatements';

/** Collects one list from every draft. Of items with one key, the first counts. */
function gather<Item extends object>(
  drafts: readonly Draft[],
  listOf: (draft: Draft) => readonly Item[] | undefined,
  keyOf: (item: Item) => unknown = (item) => item,
): ListChange {
  const change: ListChange = { rows: [], replacedIds: [] };
  for (const draft of drafts) {
    const list = listOf(draft) ?? (draft.isFresh ? [] : undefined);
    if (!list) continue;
    if (!draft.isNew && draft.behavior !== 'append') change.replacedIds.push(draft.id);
    const seen = new Set<unknown>();
    for (const item of list) {
      if (!seen.has(keyOf(item))) change.rows.push({ productId: draft.id, index: seen.size, ...item });
      seen.add(keyOf(item));
    }
  }
  return change;
}

function linkedSkus({ input }: Draft): string[] {
  return LINK_TYPES.flatMap((type) => input.links?.[type] ?? []);
}

/** Writes products' websites, categories, pictures, links and tier prices. */
export default class ListWriter {
  static inject = { stores: Stores, groups: CustomerGroups };
  constructor(private readonly deps: Deps<typeof ListWriter>) {}

  async write(drafts: readonly Draft[]): Promise<void> {
    const linkedIds = await findIdsBySku(drafts.flatMap(linkedSkus));
    if (!(await this.checkReferences(drafts, linkedIds))) return;

    const mainWebsite = [(await this.deps.stores.getDefault()).websiteId];
    const websitesOf = ({ input, isFresh }: Draft): { websiteId: number }[] | undefined =>
      (input.websiteIds ?? (isFresh ? mainWebsite : undefined))?.map((websiteId) => ({ websiteId }));
    await writeWebsites(gather(drafts, websitesOf));
    await writeCategories(
      gather(
        drafts,
        ({ input }) => input.categories,
        ({ categoryId }) => categoryId,
      ),
    );
    await writeGallery(
      gather(
        drafts,
        ({ input }) => input.gallery,
        ({ file }) => file,
      ),
    );
    await writeTierPrices(gather(drafts, ({ input }) => input.tierPrices));
    for (const type of LINK_TYPES) {
      await writeLinks(
        type,
        gather(drafts, ({ input }) => input.links?.[type]?.map((sku) => ({ linkedId: linkedIds.get(sku) }))),
      );
    }
  }

  /** Refuses the drafts that refer to something that does not exist. @returns Whether all are sound. */
  private async checkReferences(
    drafts: readonly Draft[],
    linkedIds: ReadonlyMap<string, number>,
  ): Promise<boolean> {
    const websiteIds = new Set((await this.deps.stores.websites()).map(({ id }) => id));
    const groupIds = new Set((await this.deps.groups.list()).map(({ id }) => id));
    const categories = await categoryTree();

    const faultOf = (draft: Draft): FieldError | undefined => {
      const { tierPrices = [], ...input } = draft.input;
      const website = [
        ...(input.websiteIds ?? []),
        ...tierPrices.flatMap((tier) => tier.websiteId ?? []),
      ].find((id) => !websiteIds.has(id));
      if (website !== undefined) {
        return new FieldError('websiteIds', 'There is no website with the id %1.', website);
      }
      const group = tierPrices.flatMap((tier) => tier.customerGroupId ?? []).find((id) => !groupIds.has(id));
      if (group !== undefined) {
        return new FieldError('tierPrices', 'There is no customer group with the id %1.', group);
      }
      const link = input.categories?.find(
        ({ categoryId }) => categoryId === TREE_ROOT_ID || !categories.has(categoryId),
      );
      if (link) return new FieldError('categories', 'There is no category with the id %1.', link.categoryId);
      const sku = linkedSkus(draft).find((candidate) => !linkedIds.has(candidate));
      if (sku !== undefined) return new FieldError('links', 'The linked product "%1" does not exist.', sku);
      const linksToItself = linkedSkus(draft).some((candidate) => linkedIds.get(candidate) === draft.id);
      return linksToItself ? new FieldError('links', 'A product cannot be linked to itself.') : undefined;
    };

    let areSound = true;
    for (const draft of drafts) {
      const fault = faultOf(draft);
      if (fault) draft.refuse(fault);
      areSound &&= !fault;
    }
    return areSound;
  }
}
