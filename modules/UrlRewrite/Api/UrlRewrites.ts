/** Paths have no leading slash and are not percent-encoded. @api */
export interface UrlRewrite {
  id: number;
  storeId: number;
  requestPath: string;
  /** A route such as `catalog/product/view/id/5`. A redirect's may be another rewrite or a full URL. */
  targetPath: string;
  /** 0 serves the target under the request path. */
  redirectType: 0 | 301 | 302;
  /** `custom` for one that the merchant made. */
  entityType: string;
  entityId: number | null;
  description: string | null;
}

/** @api */
export type CustomRewriteInput = Pick<UrlRewrite, 'storeId' | 'requestPath' | 'targetPath'> &
  Partial<Pick<UrlRewrite, 'id' | 'redirectType' | 'description'>>;

/** Where an entity lives in one store view. @api */
export interface EntityAddress {
  entityId: number;
  storeId: number;
  requestPath: string;
  targetPath: string;
}

/** @api */
export abstract class UrlRewrites {
  /** In the current store view. */
  abstract find(requestPath: string): Promise<UrlRewrite | undefined>;
  /** @throws NotFoundError */
  abstract get(id: number): Promise<UrlRewrite>;
  /** Chains are shortened to one hop. @throws FieldError for a path that is taken or the server's, and for a loop. */
  abstract saveCustom(input: CustomRewriteInput): Promise<UrlRewrite>;
  /** Deletes a custom rewrite or an old address. An entity's current address is refused. */
  abstract delete(id: number): Promise<void>;
  /**
   * The rewrites that hold these paths in any store view, apart from old addresses, which give way.
   * Until the transaction ends, nobody else can take a path.
   */
  abstract owners(requestPaths: readonly string[]): Promise<UrlRewrite[]>;
  /**
   * Makes these the only addresses of the entities. One that changed answers 301 from then on.
   * @throws FieldError when an address is taken, or is one that the server answers itself.
   */
  abstract assign(
    entityType: string,
    entityIds: readonly number[],
    addresses: readonly EntityAddress[],
  ): Promise<void>;
}
