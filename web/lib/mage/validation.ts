import $ from 'jquery';
import validator from 'Cerise_Ui/js/lib/validation/validator';
import $t from './translate';
import defineWidget, { type Widget } from './widget';

type Field = HTMLInputElement;
type Rules = Record<string, unknown>;

interface Options {
  /** More rules, by field name. */
  rules: Record<string, Rules>;
  errorClass: string;
  /** The selector of the fields to leave out. */
  ignore: string;
  submitHandler?(form: HTMLElement): unknown;
}

/** @api */
export interface Validation extends Widget<Options> {
  errors: Map<Field, JQuery>;
  /** Shows each field's error, and focuses the first. */
  isValid(): boolean;
  clearError(): void;
  validateField(field: Field): boolean;
}

const FIELDS = 'input, select, textarea';

/** `data-validate` may be JSON or an object literal such as `{required: true, 'validate-email': true}`. */
function declaredRules(field: Field): Rules {
  const literal = field.dataset['validate'] ?? '{}';
  const json = literal.replace(/"(?:\\.|[^"\\])*"|'([^']*)'|([\w-]+)(?=\s*:)/g, (match, quoted, key) => {
    const text: string | undefined = quoted ?? key;
    return text === undefined ? match : JSON.stringify(text);
  });
  return JSON.parse(json) as Rules;
}

function valueOf(field: Field): unknown {
  if (field.type !== 'checkbox' && field.type !== 'radio') return $(field).val();
  const group = $(field.form ?? document).find<Field>('input');
  const isChosen = (other: Field): boolean =>
    other.checked && (field.name ? other.name === field.name : other === field);
  return group.toArray().find(isChosen)?.value ?? '';
}

function problemOf(field: Field, extraRules: Rules = {}): string {
  const byClass = [...field.classList].filter((name) => validator.getRule(name)).map((name) => [name, true]);
  const given: Rules = { ...Object.fromEntries(byClass), ...declaredRules(field), ...extraRules };
  const { required = field.required, equalTo, ...rules } = given;
  const verdict = validator(
    { ...(required ? { 'required-entry': true } : {}), ...rules } as never,
    valueOf(field),
  );
  if (!verdict.passed) return verdict.message;
  if (equalTo && $(String(equalTo)).val() !== field.value) return $t('Please enter the same value again.');
  return field.validationMessage;
}

/** Checks a form as it is submitted, with the rules of the UI forms and the browser's own. @api */
const validation = defineWidget<Validation>('validation', {
  options: { rules: {}, errorClass: 'mage-error', ignore: ':hidden, :disabled' },

  _create() {
    this.errors = new Map();
    this.element.prop('noValidate', true);
    this._on({
      submit: (event) => {
        const { submitHandler } = this.options;
        const isValid = this.isValid();
        if (!isValid || submitHandler) event.preventDefault();
        if (!isValid) event.stopImmediatePropagation();
        else submitHandler?.(event.currentTarget);
      },
      input: ({ target }) => {
        const related = [...this.errors.keys()].filter((field) => field.name === target.name);
        for (const field of related) this.validateField(field);
      },
    });
  },

  validateField(field) {
    const { errorClass, ignore, rules } = this.options;
    const problem = $(field).is(ignore) ? '' : problemOf(field, rules[field.name]);
    const earlier = this.errors.get(field)?.remove().attr('id');
    const descriptions = (field.getAttribute('aria-describedby') ?? '')
      .split(' ')
      .filter((id) => id !== earlier);
    this.errors.delete(field);
    if (problem) {
      const id = `${field.id || `${this.uuid}-${this.element.find(FIELDS).index(field)}`}-error`;
      const message = $('<div>').attr({ id, role: 'alert' }).addClass(errorClass).text(problem);
      this.errors.set(field, message.insertAfter($(field).closest('label').add(field).first()));
      descriptions.push(id);
    }
    $(field).toggleClass(errorClass, problem !== '');
    $(field).attr({
      'aria-invalid': String(problem !== ''),
      'aria-describedby': descriptions.join(' ').trim() || null,
    });
    return problem === '';
  },

  isValid() {
    const fields = this.element.find<Field>(FIELDS).toArray();
    const isLastOfGroup = (field: Field): boolean =>
      field.type !== 'radio' || fields.findLast((other) => other.name === field.name) === field;
    const invalid = fields.filter(isLastOfGroup).filter((field) => !this.validateField(field));
    invalid[0]?.focus();
    return invalid.length === 0;
  },

  clearError() {
    for (const [field, message] of this.errors) {
      message.remove();
      $(field).removeClass(this.options.errorClass).removeAttr('aria-invalid');
    }
    this.errors.clear();
  },
});

$.fn.extend({
  valid(this: JQuery): boolean {
    const form = this.closest('form');
    const widget = (form.data('mage-validation') as Validation | undefined) ?? validation({}, form);
    if (this.is('form')) return widget.isValid();
    return !this.toArray()
      .map((field) => widget.validateField(field as Field))
      .includes(false);
  },
});

export default validation;
