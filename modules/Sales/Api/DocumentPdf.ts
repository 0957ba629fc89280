import type { SalesDocument } from './documents';

/** @api */
export interface PdfFile {
  fileName: string;
  content: Buffer;
}

/** @api */
export abstract class DocumentPdf {
  /** One file. Each document starts a page, in its order's language and currency. A shipment is a packing slip. */
  abstract render(documents: readonly SalesDocument[]): Promise<PdfFile>;
}

/** A controller's answer that downloads the file. @api */
export function pdfResponse({ fileName, content }: PdfFile): Response {
  const headers = {
    'content-type': 'application/pdf',
    'content-disposition': `attachment; filename="${fileName}"`,
    'cache-control': 'private, no-store',
  };
  return new Response(new Uint8Array(content), { headers });
}
