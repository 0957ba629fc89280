import type { StoreView } from '#framework/context';

/** Purged whenever a website, store or store view changes. @api */
export const STORE_TAG = 'store';

/** @api */
export interface Store extends StoreView {
  name: string;
  groupId: number;
  rootCategoryId: number;
  isActive: boolean;
  /** Whether a visitor of its website who has chosen no store view gets this one. */
  isWebsiteDefault: boolean;
}

/** @api */
export interface Website {
  id: number;
  code: string;
  name: string;
  isDefault: boolean;
}

/** The shop's websites and store views, from memory. The lists leave out the admin's, which has id 0. @api */
export abstract class Stores {
  abstract list(): Promise<readonly Store[]>;
  abstract websites(): Promise<readonly Website[]>;
  /** Id 0 gives the admin store. @throws NotFoundError */
  abstract get(id: number): Promise<Store>;
  abstract getDefault(): Promise<Store>;
}
