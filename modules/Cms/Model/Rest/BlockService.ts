import { z } from 'zod';
import type { Deps } from '#framework/di';
import {
  searchCriteriaInput,
  searchResultsSchema,
  type SearchCriteria,
  type SearchResults,
} from '#framework/webapi';
import { Blocks } from '../../Api/Blocks';
import { blockSchema, fromPayload, toPayload, type BlockPayload } from './payloads';

/** Blocks in the shape that Magento's REST clients expect. */
export default class BlockService {
  static schemas = {
    getById: { input: z.object({ blockId: z.int32() }), output: blockSchema },
    getList: { input: searchCriteriaInput, output: searchResultsSchema(blockSchema) },
    save: { input: z.object({ block: blockSchema, id: z.int32().optional() }), output: blockSchema },
    deleteById: { input: z.object({ blockId: z.int32() }), output: z.boolean() },
  };
  static inject = { blocks: Blocks };
  constructor(private readonly deps: Deps<typeof BlockService>) {}

  async getById(blockId: number): Promise<BlockPayload> {
    return toPayload(await this.deps.blocks.get(blockId));
  }

  async getList(criteria: SearchCriteria = {}): Promise<SearchResults<BlockPayload>> {
    const results = await this.deps.blocks.getList(criteria);
    return { ...results, items: results.items.map(toPayload) };
  }

  async save(block: BlockPayload, id = block.id): Promise<BlockPayload> {
    return toPayload(await this.deps.blocks.save(fromPayload({ ...block, id })));
  }

  async deleteById(blockId: number): Promise<boolean> {
    await this.deps.blocks.delete(blockId);
    return true;
  }
}
