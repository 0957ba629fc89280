import { z } from 'zod';
import type { Deps } from '#framework/di';
import { base64Bytes, decimal, parseWire } from '#framework/webapi';
import type { Product } from '#modules/Catalog/Api/product';
import { titleOf } from '#modules/Catalog/Api/productChoices';
import type {
  PayloadAdditions,
  ProductPresenter,
  RestEdit,
  SentProduct,
} from '#modules/Catalog/Api/ProductPresenter';
import { inOrder } from '#modules/Catalog/Api/RestProducts';
import { DOWNLOADABLE, downloadableOf, type DownloadSource, type Sample } from '../Api/downloadable';
import { DownloadFiles } from '../Api/DownloadFiles';

const text = z.string().optional();
const kind = z.enum(['file', 'url']).optional();
const contentSchema = z.object({ fileData: base64Bytes(), name: z.string() }).optional();
const itemSchema = z.object({ id: z.int32().optional(), title: z.string(), sortOrder: z.int32().optional() });

const linkSchema = itemSchema
  .extend({ linkType: kind, linkFile: text, linkUrl: text, linkFileContent: contentSchema })
  .extend({ price: decimal().optional(), numberOfDownloads: z.int32().optional() })
  .transform(({ linkType, linkFile, linkUrl, linkFileContent, numberOfDownloads, ...link }) => ({
    ...link,
    maxDownloads: numberOfDownloads,
    source: { type: linkType, file: linkFile, url: linkUrl, content: linkFileContent },
  }));

const sampleSchema = itemSchema
  .extend({ sampleType: kind, sampleFile: text, sampleUrl: text, sampleFileContent: contentSchema })
  .transform(({ sampleType, sampleFile, sampleUrl, sampleFileContent, ...sample }) => ({
    ...sample,
    source: { type: sampleType, file: sampleFile, url: sampleUrl, content: sampleFileContent },
  }));

const sentSchema = z
  .object({
    linksPurchasedSeparately: z.boolean(),
    downloadableProductLinks: z.array(linkSchema),
    downloadableProductSamples: z.array(sampleSchema),
  })
  .partial();

type SentItem = z.infer<typeof sampleSchema>;

function wireForm(item: Sample, index: number, prefix: 'link' | 'sample'): object {
  return {
    id: item.id,
    title: titleOf(item),
    sort_order: index + 1,
    [`${prefix}_type`]: item.upload ? 'file' : 'url',
    [`${prefix}_file`]: item.upload && `${item.upload.file}/${item.upload.name}`,
    [`${prefix}_url`]: item.url,
  };
}

export default class RestPresenter implements ProductPresenter {
  static inject = { files: DownloadFiles };
  constructor(private readonly deps: Deps<typeof RestPresenter>) {}

  present(product: Product): PayloadAdditions {
    if (product.typeId !== DOWNLOADABLE) return {};
    const { isSoldSeparately, links, samples } = downloadableOf(product);
    return {
      customAttributes: { links_purchased_separately: String(Number(isSoldSeparately)) },
      extensionAttributes: {
        downloadable_product_links: links.map((link, index) => ({
          ...wireForm(link, index, 'link'),
          price: Number(link.price),
          number_of_downloads: link.maxDownloads,
        })),
        downloadable_product_samples: samples.map((sample, index) => wireForm(sample, index, 'sample')),
      },
    };
  }

  async accept(
    { typeId, extensionAttributes, customAttributes }: SentProduct,
    edit: RestEdit,
  ): Promise<Record<string, object>> {
    if (typeId !== DOWNLOADABLE) return {};
    const sent = parseWire(sentSchema, { ...customAttributes, ...extensionAttributes });
    const stored = edit.stored && downloadableOf(edit.stored);
    const downloadable = {
      isSoldSeparately: sent.linksPurchasedSeparately,
      links: await this.itemsOf(sent.downloadableProductLinks, stored?.links, edit),
      samples: await this.itemsOf(sent.downloadableProductSamples, stored?.samples, edit),
    };
    return { [DOWNLOADABLE]: downloadable };
  }

  private async itemsOf(
    sent: SentItem[] | undefined,
    stored: Sample[] | undefined,
    edit: RestEdit,
  ): Promise<object[] | undefined> {
    if (!sent) return undefined;
    const items: object[] = [];
    for (const { id, source, ...item } of inOrder(sent, ({ sortOrder }) => sortOrder)) {
      items.push({ ...item, ...edit.titled(item.title, id, stored), ...(await this.sourceOf(source)) });
    }
    return items;
  }

  private async sourceOf({ type, file, url, content }: SentItem['source']): Promise<DownloadSource> {
    if (type === 'url' || (!type && url)) return { url };
    if (content) return { upload: await this.deps.files.store(content.fileData, content.name) };
    const [hash = '', name = ''] = file?.split('/') ?? [];
    return file ? { upload: { file: hash, name } } : {};
  }
}
