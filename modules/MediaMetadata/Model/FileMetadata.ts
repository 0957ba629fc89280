import { pool, type Deps } from '#framework/di';
import { UserError } from '#framework/error';
import { Metadata, tidyMetadata, type PictureMetadata } from '../Api/Metadata';
import type { MetadataBlocks, MetadataFormat, MetadataReader, MetadataWriter } from '../Api/pools';
import { damaged } from './binary';

/** A RangeError is what reading past the end of a buffer throws. */
function unlessDamaged<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof UserError || error instanceof RangeError) return undefined;
    throw error;
  }
}

export default class FileMetadata extends Metadata {
  static inject = {
    formats: pool<MetadataFormat>(),
    readers: pool<MetadataReader>(),
    writers: pool<MetadataWriter>(),
  };
  constructor(private readonly deps: Deps<typeof FileMetadata>) {
    super();
  }

  read(bytes: Buffer): PictureMetadata {
    const blocks = unlessDamaged(() => this.formatOf(bytes)?.extract(bytes)) ?? {};
    const found = Object.values(this.deps.readers).map((reader) =>
      tidyMetadata(unlessDamaged(() => reader.read(blocks)) ?? {}),
    );
    return {
      title: found.find(({ title }) => title)?.title ?? '',
      description: found.find(({ description }) => description)?.description ?? '',
      keywords: found.find(({ keywords }) => keywords.length > 0)?.keywords ?? [],
    };
  }

  write(bytes: Buffer, metadata: PictureMetadata): Buffer {
    const format = this.formatOf(bytes);
    if (!format) throw new UserError('Metadata cannot be written to files of this format.');
    try {
      const blocks = format.extract(bytes);
      const changed: MetadataBlocks = {};
      for (const writer of Object.values(this.deps.writers)) {
        Object.assign(changed, writer.write({ ...blocks, ...changed }, tidyMetadata(metadata)));
      }
      return format.embed(bytes, changed);
    } catch (error) {
      throw error instanceof RangeError ? damaged() : error;
    }
  }

  private formatOf(bytes: Buffer): MetadataFormat | undefined {
    return Object.values(this.deps.formats).find((format) => format.matches(bytes));
  }
}
