import { z } from 'zod';
import { resolve } from '#framework/context';
import { UserError } from '#framework/error';
import { __ } from '#framework/i18n';
import type { UiInstance } from '#modules/Ui/Api/Component';
import { areStored } from '../Model/offeredOptions';
import { readForm } from '../Model/readForm';
import ValidationRules from '../Model/ValidationRules';
import type { FormRecord } from './FormDataProvider';

/** Add one to the `rules` of `Cerise\UiForm\Model\ValidationRules`, under the name that forms use. @api */
export interface ValidationRule {
  /** An untranslated phrase. `%1` stands for the rule's parameter. */
  readonly message: string;
  /** It is asked about empty values too. `record` is everything that was submitted. */
  isValid(value: unknown, parameter: unknown, record: FormRecord): boolean | Promise<boolean>;
}

/** @api */
export interface FieldProblem {
  /** Dotted, as in `FieldError`. */
  field: string;
  label: string;
  message: string;
}

/** A refusal that blames any number of fields. @api */
export class InvalidFieldsError extends UserError {
  readonly messages: string[];

  constructor(readonly problems: readonly FieldProblem[]) {
    const messages = problems.map(({ label, message }) => (label ? __('%1: %2', label, message) : message));
    super('%1', messages.join(' '));
    this.messages = messages;
  }
}

/** The message of the first rule of a field's `validation` that the value fails. @api */
export function validateValue(
  validation: Readonly<Record<string, unknown>>,
  value: unknown,
  record: FormRecord = {},
): Promise<string | undefined> {
  return resolve(ValidationRules).check(validation, value, record);
}

/**
 * Checks submitted data by the form's own rules. In the result, rows and multiple choices are lists
 * and checkboxes hold their own values, whether it came as JSON or as bracketed names.
 * @throws InvalidFieldsError
 * @api
 */
export async function validateForm(form: UiInstance, submitted: FormRecord): Promise<FormRecord> {
  const { record, fields } = readForm(form, submitted);
  const problems: FieldProblem[] = [];
  for (const { path, label, validation, value, isMisshapen, strangers } of fields) {
    const message = isMisshapen
      ? __('Please enter a valid value.')
      : await validateValue(validation, value, record);
    if (message) problems.push({ field: path, label, message });
    else if (strangers.length > 0 && !(await areStored(form, path, strangers))) {
      problems.push({
        field: path,
        label,
        message: __('This choice is not available. Please choose another.'),
      });
    }
  }
  if (problems.length > 0) throw new InvalidFieldsError(problems);
  return record;
}

/** Gives submitted data a type. What the schema refuses is shown on its field. @throws InvalidFieldsError @api */
export function parseFields<Schema extends z.ZodType>(schema: Schema, data: FormRecord): z.output<Schema> {
  const result = schema.safeParse(data, { error: () => __('Please enter a valid value.') });
  if (result.success) return result.data;
  throw new InvalidFieldsError(
    result.error.issues.map(({ path, message }) => ({
      field: path.join('.'),
      label: path.join('.'),
      message,
    })),
  );
}

/** For a field that may be left empty, which a form sends as `''`. @api */
export function emptyAsNull<Schema extends z.ZodType>(schema: Schema): z.ZodType<z.output<Schema> | null> {
  return z.preprocess((value) => (value === '' || value === undefined ? null : value), schema.nullable());
}
