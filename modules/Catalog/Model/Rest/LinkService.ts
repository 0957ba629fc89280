import { z } from 'zod';
import type { Deps } from '#framework/di';
import { found, placed, sameSku } from '../../Api/RestProducts';
import { linkInputSchema, type LinkInput } from './productInput';
import { productPayloadSchema, type ProductPayload } from './productPayload';
import ProductService from './ProductService';

const bySku = z.object({ sku: z.string() });
const byType = bySku.extend({ type: linkInputSchema.shape.linkType });

/** Magento's ids. */
const TYPE_CODES = { related: 1, associated: 3, upsell: 4, crosssell: 5 };

function findLink(links: readonly LinkInput[], type: string, sku: string): LinkInput | undefined {
  return links.find((link) => link.linkType === type && sameSku(link.linkedProductSku, sku));
}

function withLink(links: readonly LinkInput[], link: LinkInput): LinkInput[] {
  const peers = links.filter(({ linkType }) => linkType === link.linkType);
  const earlier = findLink(peers, link.linkType, link.linkedProductSku);
  const others = links.filter((other) => !peers.includes(other));
  return [...others, ...placed(peers, { ...earlier, ...link }, earlier, link.position)];
}

/** Related products, up-sells, cross-sells and the members of a group. */
export default class LinkService {
  static schemas = {
    getTypes: { input: z.object({}), output: z.array(z.object({ code: z.number(), name: z.string() })) },
    getList: { input: byType, output: productPayloadSchema.shape.productLinks },
    add: { input: bySku.extend({ items: z.array(linkInputSchema) }), output: z.boolean() },
    save: { input: bySku.extend({ entity: linkInputSchema }), output: z.boolean() },
    remove: { input: byType.extend({ linkedProductSku: z.string() }), output: z.boolean() },
  };
  static inject = { products: ProductService };
  constructor(private readonly deps: Deps<typeof LinkService>) {}

  getTypes(): { code: number; name: string }[] {
    return Object.entries(TYPE_CODES).map(([name, code]) => ({ code, name }));
  }

  async getList(sku: string, type: string): Promise<ProductPayload['productLinks']> {
    return (await this.deps.products.get(sku)).productLinks.filter(({ linkType }) => linkType === type);
  }

  add(sku: string, items: LinkInput[]): Promise<boolean> {
    return this.changeLinks(sku, (links) => items.reduce(withLink, links));
  }

  save(sku: string, link: LinkInput): Promise<boolean> {
    return this.add(sku, [link]);
  }

  remove(sku: string, type: string, linkedSku: string): Promise<boolean> {
    return this.changeLinks(sku, (links) => {
      const link = found(findLink(links, type, linkedSku), 'linkedProductSku', linkedSku);
      return links.filter((other) => other !== link);
    });
  }

  private async changeLinks(sku: string, decide: (links: LinkInput[]) => LinkInput[]): Promise<boolean> {
    await this.deps.products.patch(sku, ({ productLinks }) => ({
      productLinks: decide(productLinks as LinkInput[]).map((link, position) => ({ ...link, position })),
    }));
    return true;
  }
}
