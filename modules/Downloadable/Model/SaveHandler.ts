import { z } from 'zod';
import type { Deps } from '#framework/di';
import { FieldError } from '#framework/error';
import type { DocumentEditor } from '#modules/Catalog/Api/DocumentEditor';
import type { SavedProduct } from '#modules/Catalog/Api/product';
import { amountSchema, lineSchema, titledSchema } from '#modules/Catalog/Api/productChoices';
import { saveDocuments } from '#modules/Catalog/Api/productDocuments';
import type { SaveHandler as Handler } from '#modules/Eav/Api/EntityHandlers';
import { DOWNLOADABLE, type Downloadable, type DownloadSource } from '../Api/downloadable';
import { DownloadFiles } from '../Api/DownloadFiles';

const sampleSchema = titledSchema.extend({
  upload: z.object({ file: z.hash('sha256'), name: lineSchema.min(1) }).optional(),
  url: z
    .url({ protocol: /^https?$/ })
    .max(2_000)
    .optional(),
});
const linkSchema = sampleSchema.extend({
  price: amountSchema.default('0'),
  maxDownloads: z.coerce.number().int().min(0).max(1_000_000).default(0),
});
const schema = z.object({
  isSoldSeparately: z.boolean().optional(),
  links: z.array(linkSchema).optional(),
  samples: z.array(sampleSchema).optional(),
});
type Input = z.infer<typeof schema>;

export default class SaveHandler implements Handler<SavedProduct> {
  static inject = { files: DownloadFiles };
  constructor(private readonly deps: Deps<typeof SaveHandler>) {}

  execute(products: readonly SavedProduct[]): Promise<void> {
    return saveDocuments<Input, Downloadable>(
      { code: DOWNLOADABLE, schema, build: (...given) => this.build(...given) },
      products.filter(({ typeId }) => typeId === DOWNLOADABLE),
    );
  }

  private async build(
    input: Input,
    stored: Downloadable | undefined,
    editor: DocumentEditor,
  ): Promise<Downloadable> {
    for (const list of ['links', 'samples'] as const) {
      for (const [index, item] of (input[list] ?? []).entries()) {
        await this.check(item, `${DOWNLOADABLE}.${list}.${index}.url`);
      }
    }
    return {
      isSoldSeparately: input.isSoldSeparately ?? editor.kept(stored)?.isSoldSeparately ?? false,
      links: editor.titledList(input.links, stored?.links, (link) => link),
      samples: editor.titledList(input.samples, stored?.samples, (sample) => sample),
    };
  }

  private async check(
    { title, upload, url }: DownloadSource & { title: string },
    field: string,
  ): Promise<void> {
    if (Boolean(upload) === Boolean(url)) {
      throw new FieldError(field, 'Give "%1" either a file or a web address.', title);
    }
    if (upload && !(await this.deps.files.exists(upload))) {
      throw new FieldError(field, 'The file of "%1" is missing. Upload it again.', title);
    }
  }
}
