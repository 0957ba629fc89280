import { randomUUID } from 'node:crypto';
import { mkdir, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { settings } from '#framework/context';
import type { Deps } from '#framework/di';
import { UserError } from '#framework/error';
import {
  addMessage,
  Controller,
  redirect,
  url,
  type HttpRequest,
  type Message,
  type Result,
} from '#framework/http';
import { __ } from '#framework/i18n';
import { Importers } from '#modules/ImportExport/Api/Importers';
import { ImportReport, type Refusal } from '#modules/ImportExport/Api/ImportReport';

const MAX_REFUSALS_SHOWN = 10;

function describe({ lines: [line = 0], column, message }: Refusal): string {
  return column ? __('Line %1, column %2: %3', line, column, message) : __('Line %1: %2', line, message);
}

export default class Import extends Controller {
  static methods = ['POST'];
  static resource = 'Cerise_OfflineShipping::tablerate';
  static inject = { importers: Importers };
  declare protected readonly deps: Deps<typeof Import>;

  async execute(request: HttpRequest): Promise<Result> {
    try {
      const [file] = request.files('file');
      if (!file) throw new UserError('Choose a CSV file.');
      for (const { type, text } of await this.run(file, request.param('website'))) {
        await addMessage(type, text);
      }
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      await addMessage('error', error.message);
    }
    return redirect(url('*/*/index'));
  }

  private async run(file: File, website: string | undefined): Promise<Message[]> {
    const messages: Message[] = [];
    const report = new ImportReport({
      refused(refusal) {
        if (messages.length < MAX_REFUSALS_SHOWN) messages.push({ type: 'error', text: describe(refusal) });
      },
      warned: (text) => void messages.push({ type: 'warning', text }),
    });
    const { dataDirectory } = settings();
    const path = join(dataDirectory, `import-${randomUUID()}`);
    try {
      await mkdir(dataDirectory, { recursive: true });
      await writeFile(path, Buffer.from(await file.arrayBuffer()));
      await this.deps.importers.run('table-rates', path, { website }, report);
    } finally {
      await rm(path, { force: true });
    }
    const summary: Message =
      report.refusedRows > 0
        ? { type: 'error', text: __('%1 row(s) cannot be imported.', report.refusedRows) }
        : { type: 'success', text: __('Imported %1 rate(s).', report.created) };
    return [summary, ...messages];
  }
}
