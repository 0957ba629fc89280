import { FieldError } from '#framework/error';
import type { BuyRequest } from '#modules/Catalog/Api/CartLines';
import { answerTo, chosenAmong, titleOf } from '#modules/Catalog/Api/productChoices';
import { isSelect, type CustomOption, type OptionValue } from '../Api/customOptions';
import { MAX_CHARACTERS } from './document';
import { isMoment, readMoment, type MomentType } from './moments';

export interface Answer {
  option: CustomOption;
  /** As the cart stores it. */
  value: string | number[];
  text: string;
  /** What it adds to the price and the SKU. */
  charges: OptionValue[];
}

function selected(option: CustomOption, given: unknown, isRequired: boolean): Answer | undefined {
  const charges = chosenAmong(option.values, given, {
    field: `options.${option.id}`,
    title: titleOf(option),
    isRequired,
    isMultiple: option.type === 'checkbox' || option.type === 'multiple',
  });
  if (charges.length === 0) return undefined;
  return { option, charges, value: charges.map(({ id }) => id), text: charges.map(titleOf).join(', ') };
}

function cleaned(option: CustomOption, given: unknown): string {
  if (typeof given !== 'string' && typeof given !== 'number') return '';
  const lines = String(given)
    .split(/\r\n?|\n/)
    .map((line) => line.replace(/[\p{Cc}\p{Surrogate}]/gu, ' '));
  return lines.join(option.type === 'area' ? '\n' : ' ').trim();
}

function dated(option: CustomOption, type: MomentType, text: string): Answer {
  const moment = readMoment(type, text);
  if (moment) return { option, ...moment, charges: [option] };
  const field = `options.${option.id}`;
  if (type === 'date') throw new FieldError(field, 'Enter a valid date for %1.', titleOf(option));
  if (type === 'time') throw new FieldError(field, 'Enter a valid time for %1.', titleOf(option));
  throw new FieldError(field, 'Enter a valid date and time for %1.', titleOf(option));
}

function typed(option: CustomOption, given: unknown, isRequired: boolean): Answer | undefined {
  const field = `options.${option.id}`;
  const text = cleaned(option, given);
  if (text === '' && isRequired) throw new FieldError(field, 'Fill in %1.', titleOf(option));
  if (text === '') return undefined;
  if (isMoment(option.type)) return dated(option, option.type, text);
  const limit = option.maxCharacters || MAX_CHARACTERS;
  if ([...text].length > limit) {
    throw new FieldError(field, '%1 may have at most %2 characters.', titleOf(option), limit);
  }
  return { option, value: text, text, charges: [option] };
}

/** The options that the shopper answered. @throws FieldError */
export function answersTo(options: readonly CustomOption[], request: BuyRequest): Answer[] {
  return options.flatMap((option) => {
    const read = isSelect(option) ? selected : typed;
    return (
      read(option, answerTo(request, 'options', option.id), option.isRequired && !request.isUnfinished) ?? []
    );
  });
}
