/** @api */
export interface SearchHit {
  /** The kind of record, translated, such as "Product". */
  type: string;
  title: string;
  description?: string;
  url: string;
}

/** One source for the admin's search box. Add it to the `providers` of `Cerise\Backend\Model\GlobalSearch`. @api */
export interface SearchProvider {
  /** It is asked only for users who hold this ACL resource. */
  readonly resource: string;
  search(text: string, limit: number): Promise<SearchHit[]>;
}
