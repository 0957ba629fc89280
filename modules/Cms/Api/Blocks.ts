import { ContentRepository, type ContentRecord } from './ContentRepository';

/** @api */
export type CmsBlock = ContentRecord;

/** @api */
export abstract class Blocks extends ContentRepository<CmsBlock> {}
