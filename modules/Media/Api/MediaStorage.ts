/** Where media files are kept. Paths are relative, and what is under `cache/` can be made again. @api */
export abstract class MediaStorage {
  abstract read(path: string): Promise<Buffer | undefined>;
  abstract exists(path: string): Promise<boolean>;
  /** A reader sees the whole file or none of it. */
  abstract write(path: string, bytes: Uint8Array): Promise<void>;
  /** A missing file is no error. */
  abstract delete(path: string): Promise<void>;
}
