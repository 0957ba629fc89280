import type { PictureMetadata } from './Metadata';

/** A file's metadata without the format's wrapping. @api */
export interface MetadataBlocks {
  /** Photoshop resources or bare IPTC datasets. Empty if the format has a place for them and the file has none. */
  iptc?: Buffer;
  xmp?: Buffer;
  /** A TIFF structure. */
  exif?: Buffer;
}

/** An item of `formats`. @api */
export interface MetadataFormat {
  matches(bytes: Buffer): boolean;
  extract(bytes: Buffer): MetadataBlocks;
  /** Replaces the blocks that are given, and keeps everything else. */
  embed(bytes: Buffer, blocks: MetadataBlocks): Buffer;
}

/** An item of `readers`. If it throws a UserError or a RangeError, it is passed over. @api */
export interface MetadataReader {
  read(blocks: MetadataBlocks): Partial<PictureMetadata>;
}

/** An item of `writers`. @api */
export interface MetadataWriter {
  /** Gives the blocks that it changes. */
  write(blocks: MetadataBlocks, metadata: PictureMetadata): MetadataBlocks;
}
