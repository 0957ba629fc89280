import { __ } from '#framework/i18n';
import type { ProductInput } from '#modules/Catalog/Api/product';
import type { Products } from '#modules/Catalog/Api/Products';
import type { ImportReport } from '#modules/ImportExport/Api/ImportReport';

const BATCH_SIZE = 500;

type Linking = Pick<ProductInput, 'sku' | 'links'>;

function targetsOf({ links = {} }: Linking): string[] {
  return Object.values(links).flat();
}

/** Links to products that do not exist yet wait until the end, so two products may link to each other. */
export class PostponedLinks {
  private readonly waiting: (Linking & { line: number })[] = [];
  private readonly early = new WeakSet<ProductInput>();

  constructor(
    private readonly products: Products,
    private readonly report: ImportReport,
  ) {}

  async withoutEarlyLinks(inputs: ProductInput[]): Promise<ProductInput[]> {
    const existing = await this.products.idsBySku(inputs.flatMap(targetsOf));
    for (const input of inputs) {
      if (targetsOf(input).some((sku) => !existing.has(sku))) this.early.add(input);
    }
    return inputs.map((input) => (this.early.has(input) ? { ...input, links: undefined } : input));
  }

  noteSaved(input: ProductInput, line: number): void {
    if (this.early.has(input)) this.waiting.push({ sku: input.sku, links: input.links, line });
  }

  async save(): Promise<void> {
    while (this.waiting.length > 0) {
      const batch = this.waiting.splice(0, BATCH_SIZE);
      const existing = await this.products.idsBySku(batch.flatMap(targetsOf));
      const inputs = batch.map(({ sku, links = {}, line }) => {
        for (const missing of targetsOf({ sku, links }).filter((target) => !existing.has(target))) {
          this.report.warn(
            __(
              'Line %1 (%2): the link to "%3" is left out, as that product was refused.',
              line,
              sku,
              missing,
            ),
          );
        }
        const kept = Object.entries(links).map(([type, skus]) => [
          type,
          skus.filter((target) => existing.has(target)),
        ]);
        return { sku, links: Object.fromEntries(kept) as Linking['links'] };
      });
      const results = await this.products.saveMany(inputs, { behavior: 'append' });
      for (const [index, { sku, error }] of results.entries()) {
        if (error) {
          this.report.warn(
            __('Line %1 (%2): its links are left out. %3', batch[index]?.line ?? 0, sku, error.message),
          );
        }
      }
    }
  }
}
