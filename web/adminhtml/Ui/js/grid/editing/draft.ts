import ko, { type Observable } from 'knockout';
import validator from 'Cerise_Ui/js/lib/validation/validator';
import type { Column } from '../columns/column';
import { flatOptions, type Option } from '../format';
import type { Row } from '../provider';

/** One cell that is being edited. */
export interface DraftField {
  label: string;
  type: string;
  options: Option[];
  original: string;
  value: Observable<string>;
  error: Observable<string>;
  validate(): boolean;
}

/** One row that is being edited. */
export interface Draft {
  id: string;
  fields: Record<string, DraftField>;
  error: Observable<string>;
  isSaving: Observable<boolean>;
}

function textOf(value: unknown, type: string, column: Column): string {
  const text = typeof value === 'boolean' ? String(Number(value)) : String(value ?? '');
  if (type === 'date') return text.slice(0, 10);
  const isAmount = column.fieldClass['numeric'] && text.includes('.');
  return isAmount ? text.replace(/\.?0+$/, '') : text;
}

function createField(column: Column, row: Row): DraftField {
  const settings = typeof column.editor === 'string' ? { editorType: column.editor } : column.editor;
  const { editorType: type = 'text', validation = {} } = settings ?? {};
  const original = textOf(row[column.index], type, column);
  const value = ko.observable(original);
  const error = ko.observable('');
  value.subscribe(() => error(''));
  return {
    label: column.label,
    type,
    options: flatOptions((column as { options?: unknown }).options),
    original,
    value,
    error,
    validate() {
      const { passed, message } = validator(validation, value());
      error(passed ? '' : message);
      return passed;
    },
  };
}

export function createDraft(id: string, row: Row, columns: readonly Column[]): Draft {
  const fields = Object.fromEntries(columns.map((column) => [column.index, createField(column, row)]));
  return { id, fields, error: ko.observable(''), isSaving: ko.observable(false) };
}

/** Only what changed is sent, so that somebody else's edit of another field stays. */
export function changesOf({ fields }: Draft): Record<string, string> {
  const changed = Object.entries(fields).filter(([, field]) => field.value() !== field.original);
  return Object.fromEntries(changed.map(([name, field]) => [name, field.value()]));
}
