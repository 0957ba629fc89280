/** @api */
export interface Picture {
  /** What other records keep, such as `/3/f/3fa9…-1200x1500.jpg`. The functions of `pictureUrl.ts` take it. */
  file: string;
  /** The name under which it first arrived. */
  name: string;
  mimeType: string;
  /** In bytes. */
  size: number;
  width: number;
  height: number;
}

export const MAX_PICTURE_BYTES = 32 * 1024 * 1024;

/** The shop's pictures. They are named by content, so the same bytes are kept once. @api */
export abstract class Pictures {
  /** Checks the bytes and tells what `store` would give, without writing. @throws UserError */
  abstract inspect(bytes: Uint8Array, name: string): Promise<Picture>;
  /** Takes JPEG, PNG, WebP, GIF and AVIF, whatever the name says. @throws UserError */
  abstract store(bytes: Uint8Array, name: string): Promise<Picture>;
  /** Leaves out the files that do not exist. */
  abstract find(files: readonly string[]): Promise<Picture[]>;
  /** The file with its metadata. It may hold a location, so never send it to a shopper. @throws NotFoundError */
  abstract readOriginal(file: string): Promise<Buffer>;
  /** For new metadata only. The pixels must be the same, since `file` and the public copies stay. @throws NotFoundError */
  abstract replaceOriginal(file: string, bytes: Uint8Array): Promise<void>;
  /** Removes the picture and its resized copies. Records share pictures, so first make sure that none uses it. */
  abstract delete(file: string): Promise<void>;
}
