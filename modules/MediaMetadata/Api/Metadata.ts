/** @api */
export interface PictureMetadata {
  title: string;
  description: string;
  keywords: string[];
}

/** The title, description and keywords inside a picture's file. @api */
export abstract class Metadata {
  /** Each field comes from the first reader that has it. What is damaged counts as absent. */
  abstract read(bytes: Buffer): PictureMetadata;
  /**
   * Gives the file with these three fields replaced. Its pixels and other metadata stay as they are.
   * @throws UserError if the format is unknown, the metadata is damaged, or the text does not fit.
   */
  abstract write(bytes: Buffer, metadata: PictureMetadata): Buffer;
}

/** Control characters but tab and newline, and what XML cannot hold. */
const UNSTORABLE = /(?![\t\n])[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu;

/** Trims, and drops control characters and repeated keywords. */
export function tidyMetadata(metadata: Partial<PictureMetadata>): PictureMetadata {
  const tidy = (text = ''): string => text.replace(UNSTORABLE, '').trim();
  return {
    title: tidy(metadata.title),
    description: tidy(metadata.description),
    keywords: [...new Set(metadata.keywords?.map(tidy))].filter(Boolean),
  };
}
