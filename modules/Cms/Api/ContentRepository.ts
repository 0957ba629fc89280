import type { SearchCriteria, SearchResults } from '#framework/webapi';

/** What pages and blocks have in common. @api */
export interface ContentRecord {
  id: number;
  /** A page's URL key. Records for different store views may share one. */
  identifier: string;
  title: string;
  /** HTML with directives. Print it through `Widget/Api/Content`. */
  content: string;
  isActive: boolean;
  /** `[0]` stands for all. */
  storeIds: number[];
  createdAt: Date;
  updatedAt: Date;
}

/** What is left out stays as it is. A new record needs a title, from which its identifier is made. @api */
export type ContentInput<Item> = Partial<Omit<Item, 'createdAt' | 'updatedAt'>>;

/** @api */
export abstract class ContentRepository<Item extends ContentRecord> {
  /** In any store view, enabled or not. @throws NotFoundError */
  abstract get(id: number): Promise<Item>;

  /** The enabled record that the current store view shows for an id or identifier. It tags the page. */
  abstract findShown(key: string | number): Promise<Item | undefined>;

  abstract getList(criteria: SearchCriteria): Promise<SearchResults<Item>>;

  /** @throws FieldError */
  abstract save(input: ContentInput<Item>): Promise<Item>;

  /** @throws UserError while the shop depends on it. */
  abstract delete(id: number): Promise<void>;
}
