import type { ReactNode } from 'react';
import { Button } from '#components/ui/Button';
import { Field } from '#components/ui/Field';
import { FormField } from '#components/ui/FormField';
import { url } from '#framework/http';
import { __ } from '#framework/i18n';
import type { PropsOf } from '#framework/layout';
import { MAX_LENGTHS } from '#modules/Contact/Api/contactMail';
import type ContactForm from '#modules/Contact/Block/ContactForm';
import { typedText } from '#modules/Customer/Api/formState';

export default function Form({ form, block }: PropsOf<ContactForm>): ReactNode {
  const error = form.errors['comment'];
  return (
    <form id="contact-form" className="fieldset" method="post" action={url('contact/index/post')}>
      <p className="text-center text-muted">
        {__('A question about a product or an order? We are glad to help.')}
      </p>
      <FormField
        form={form}
        name="name"
        label={__('Name')}
        autoComplete="name"
        maxLength={MAX_LENGTHS.name}
        required
      />
      <FormField form={form} name="email" type="email" label={__('Email')} autoComplete="email" required />
      <FormField
        form={form}
        name="telephone"
        type="tel"
        label={__('Phone (optional)')}
        autoComplete="tel"
        maxLength={MAX_LENGTHS.telephone}
      />
      <Field name="comment" label={__('Message')} error={error} required>
        <textarea
          id="comment"
          name="comment"
          className="textarea"
          rows={6}
          maxLength={MAX_LENGTHS.comment}
          defaultValue={typedText(form, 'comment')}
          aria-invalid={error ? true : undefined}
          aria-describedby={error && 'comment-help'}
          required
        />
      </Field>
      <input name="hideit" autoComplete="off" tabIndex={-1} hidden />
      {block.children()}
      <Button type="submit">{__('Send')}</Button>
    </form>
  );
}
