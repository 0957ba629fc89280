/** Who a request comes from. @api */
export interface Caller {
  /** `admin`, or the kind that another module's token reader gives. */
  type: string;
  id: number;
  name: string;
  holds(resource: string): boolean;
}

/** Recognises one kind of bearer token. Add it to the `tokenReaders` of `Cerise\Backend\Model\Callers`. @api */
export interface TokenReader {
  read(token: string): Promise<Caller | undefined>;
}
