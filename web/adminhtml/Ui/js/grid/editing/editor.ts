import ko, { type Observable, type ObservableArray } from 'knockout';
import type { Column } from '../columns/column';
import { post } from '../http';
import type { Listing } from '../listing';
import Part, { type GridPart } from '../part';
import type { Row } from '../provider';
import { changesOf, createDraft, type Draft, type DraftField } from './draft';

/** Edits rows in place. A draft outlives sorting, paging and a refused save. */
export interface Editor extends GridPart {
  indexField?: string;
  clientConfig: { saveUrl: string; validateUrl?: string; validateBeforeSave: boolean };
  table: Observable<Listing | undefined>;
  drafts: ObservableArray<Draft>;
  /** The row whose edit button should have the focus. */
  focusedId?: string;
  idOf(row: Row): string;
  draftOf(row: Row): Draft | undefined;
  fieldOf(row: Row, column: Column): DraftField | undefined;
  /** A `fieldAction` gives the row's place on the page. */
  startEdit(row: Row | number, event?: unknown): void;
  cancel(draft: Draft): void;
  save(draft: Draft): Promise<void>;
  send(url: string, draft: Draft): Promise<void>;
  onKeydown(row: Row, event: KeyboardEvent): boolean;
}

export default Part.extend<Editor>({
  defaults: { gridRole: 'editor', clientConfig: { validateBeforeSave: true } },

  initObservable() {
    this._super();
    this.table = this.findPart('table');
    this.drafts = ko.observableArray<Draft>();
    window.addEventListener('beforeunload', (event) => {
      if (this.drafts().some((draft) => Object.keys(changesOf(draft)).length > 0)) event.preventDefault();
    });
    return this;
  },

  idOf(row) {
    return String(row[this.indexField ?? this.source.indexField]);
  },

  draftOf(row) {
    return this.drafts().find(({ id }) => id === this.idOf(row));
  },

  fieldOf(row, column) {
    return this.draftOf(row)?.fields[column.index];
  },

  startEdit(rowOrIndex, event) {
    const row = typeof rowOrIndex === 'number' ? this.source.rows()[rowOrIndex] : rowOrIndex;
    if (!row || this.draftOf(row)) return;
    const tableRow = event instanceof Event ? (event.target as Element).closest('tr') : null;
    const columns = (this.table()?.visibleColumns() ?? []).filter((column) => column.editor);
    this.drafts.push(createDraft(this.idOf(row), row, columns));
    requestAnimationFrame(() => tableRow?.querySelector<HTMLElement>('.data-grid-editor')?.focus());
  },

  cancel(draft) {
    this.focusedId = draft.id;
    this.drafts.remove(draft);
    this.focusedId = undefined;
  },

  async save(draft) {
    const verdicts = Object.values(draft.fields).map((field) => field.validate());
    if (verdicts.includes(false) || draft.isSaving()) return;
    const { saveUrl, validateUrl, validateBeforeSave } = this.clientConfig;
    draft.error('');
    draft.isSaving(true);
    try {
      if (Object.keys(changesOf(draft)).length > 0) {
        if (validateBeforeSave && validateUrl) await this.send(validateUrl, draft);
        await this.send(saveUrl, draft);
        await this.source.reload();
      }
      this.cancel(draft);
    } catch (error) {
      draft.error((error as Error).message);
    } finally {
      draft.isSaving(false);
    }
  },

  async send(url, draft) {
    const items = { [draft.id]: changesOf(draft) };
    const reply = await post<{ error: boolean; messages?: string[] }>(url, { items, isAjax: true });
    if (reply.error) throw new Error(reply.messages?.join(' '));
  },

  onKeydown(row, event) {
    const draft = this.draftOf(row);
    const isSaveKey = event.key === 'Enter' && (event.target as Element).matches('.data-grid-editor');
    if (!draft || event.isComposing || (!isSaveKey && event.key !== 'Escape')) return true;
    if (isSaveKey) void this.save(draft);
    else this.cancel(draft);
    return false;
  },
});
