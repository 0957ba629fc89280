import { configValue } from '#framework/config';
import type { Deps } from '#framework/di';
import { UserError } from '#framework/error';
import { __ } from '#framework/i18n';
import { DocumentPdf, type PdfFile } from '../../Api/DocumentPdf';
import type { SalesDocument } from '../../Api/documents';
import { inOrderScope } from '../../Api/inOrderScope';
import type { Order } from '../../Api/Order';
import { Orders } from '../../Api/Orders';
import Fonts from './Fonts';
import { labelled, printHeading } from './heading';
import { Sheet } from './Sheet';
import { printTables } from './tables';

const FILE_NAMES = { invoice: 'invoice', shipment: 'packing-slip', creditmemo: 'credit-memo' };

export default class PdfRenderer extends DocumentPdf {
  static inject = { orders: Orders, fonts: Fonts };
  constructor(private readonly deps: Deps<typeof PdfRenderer>) {
    super();
  }

  async render(documents: readonly SalesDocument[]): Promise<PdfFile> {
    const [first] = documents;
    if (!first) throw new UserError('There is nothing to print yet.');
    const name = FILE_NAMES[first.kind] + (documents.length === 1 ? `-${first.incrementId}` : 's');
    const sheet = await Sheet.create(this.deps.fonts, name);
    for (const document of documents) {
      const order = await this.deps.orders.get(document.orderId);
      await inOrderScope(order, () => print(sheet, order, document));
    }
    return { fileName: `${name}.pdf`, content: await sheet.finish() };
  }
}

function print(sheet: Sheet, order: Order, document: SalesDocument): void {
  sheet.onOverflow = undefined;
  sheet.newPage(configValue('sales/identity/paper') === 'LETTER' ? 'LETTER' : 'A4');
  printHeading(sheet, order, document);
  printTables(sheet, order, document);
  const notes = [
    labelled(__('Note'), document.isCommentVisible ? document.comment : null),
    [{ text: configValue('sales/identity/footer')?.trim() ?? '', isMuted: true }],
  ];
  for (const texts of notes.filter((note) => note[0]?.text)) {
    sheet.skip(20);
    sheet.row([{ width: 1, texts }]);
  }
  sheet.closePages((page, count) => __('Page %1 of %2', page, count));
}
