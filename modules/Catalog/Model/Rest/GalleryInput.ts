import { z } from 'zod';
import type { Deps } from '#framework/di';
import { FieldError } from '#framework/error';
import { base64Bytes } from '#framework/webapi';
import { Pictures } from '#modules/Media/Api/Pictures';
import { IMAGE_ROLES, type GalleryEntry, type Product } from '../../Api/product';

export const mediaInputSchema = z
  .object({
    id: z.int32(),
    mediaType: z.literal('image'),
    label: z.string(),
    position: z.int32(),
    disabled: z.boolean(),
    types: z.array(z.enum(IMAGE_ROLES)),
    file: z.string(),
    content: z.object({ base64EncodedData: base64Bytes(), name: z.string().default('picture') }),
  })
  .partial();

export type MediaInput = z.infer<typeof mediaInputSchema>;

/** Turns a media gallery entry into a picture of the shop. */
export default class GalleryInput {
  static inject = { pictures: Pictures };
  constructor(private readonly deps: Deps<typeof GalleryInput>) {}

  /** What is not sent stays as the stored entry has it. */
  async entry(sent: MediaInput, gallery: Product['gallery']): Promise<GalleryEntry> {
    const earlier = gallery.find(({ id, file }) => (sent.id ? id === sent.id : file === sent.file));
    return {
      file: await this.fileOf(sent, earlier),
      label: sent.label ?? earlier?.label ?? '',
      isDisabled: sent.disabled ?? earlier?.isDisabled ?? false,
      roles: sent.types ?? earlier?.roles ?? [],
    };
  }

  private async fileOf({ content, file }: MediaInput, earlier: GalleryEntry | undefined): Promise<string> {
    if (content) return (await this.deps.pictures.store(content.base64EncodedData, content.name)).file;
    if (earlier) return earlier.file;
    const [picture] = file ? await this.deps.pictures.find([file]) : [];
    if (picture) return picture.file;
    throw new FieldError('content', 'A new picture needs its content, or the file of one that the shop has.');
  }
}
