import type { ReactNode } from 'react';
import { Button, ButtonLink } from '#components/ui/Button';
import { EmptyState } from '#components/ui/EmptyState';
import { FormField } from '#components/ui/FormField';
import { Picture } from '#components/ui/Picture';
import { url } from '#framework/http';
import { __ } from '#framework/i18n';
import type { PropsOf } from '#framework/layout';
import { pictureSource } from '#modules/Media/Api/pictureUrl';
import type Form from '#modules/Review/Block/Form';

type Props = PropsOf<Form>;

function StarChoice({ form }: Pick<Props, 'form'>): ReactNode {
  return (
    <fieldset className="field required">
      <legend className="label">{__('Your rating')}</legend>
      <div className="star-choice">
        {[1, 2, 3, 4, 5].map((stars) => (
          <input
            key={stars}
            type="radio"
            name="rating"
            value={stars}
            required
            defaultChecked={form.values['rating'] === String(stars)}
            aria-label={stars === 1 ? __('1 star') : __('%1 stars', stars)}
          />
        ))}
      </div>
      {form.errors['rating'] && <p className="field-error">{form.errors['rating']}</p>}
    </fieldset>
  );
}

function Done({ step, product }: Pick<Props, 'step' | 'product'>): ReactNode {
  const [title, text] =
    step === 'sent'
      ? [__('Thank you for your review'), __('We read each review before it is published.')]
      : [
          __('You have already reviewed this product.'),
          __('To write anew, delete that review in your account.'),
        ];
  return (
    <EmptyState icon="icon-check" title={title} text={text}>
      <ButtonLink href={product.url}>{__('Back to the product')}</ButtonLink>
    </EmptyState>
  );
}

export default function ReviewForm({ product, form, maxLengths, step, block }: Props): ReactNode {
  if (step !== 'writing') return <Done step={step} product={product} />;
  const { detail } = form.values;
  const isDetailRefused = Boolean(form.errors['detail']);
  return (
    <form
      id="review-form"
      className="fieldset"
      action={url('review/product/write', { id: product.id })}
      method="post"
    >
      <a href={product.url} className="flex items-center gap-4 border-b pb-5 font-medium">
        <Picture
          className="aspect-4/5 w-16 flex-none"
          source={product.picture && pictureSource(product.picture.file, 120)}
          sizes="64px"
          alt=""
        />
        {product.name}
      </a>
      {block.child('form_fields_before')}
      <StarChoice form={form} />
      <FormField
        form={form}
        name="title"
        label={__('%1 (optional)', __('Title'))}
        maxLength={maxLengths.title}
      />
      <FormField form={form} name="detail" label={__('Your review')} required>
        <textarea
          id="detail"
          name="detail"
          className="textarea"
          rows={6}
          required
          maxLength={maxLengths.detail}
          defaultValue={typeof detail === 'string' ? detail : ''}
          autoFocus={isDetailRefused}
          aria-invalid={isDetailRefused || undefined}
          aria-describedby={isDetailRefused ? 'detail-help' : undefined}
        />
      </FormField>
      <FormField
        form={form}
        name="nickname"
        label={__('Your name')}
        note={__('Shown with your review.')}
        autoComplete="nickname"
        maxLength={maxLengths.nickname}
        required
      />
      <Button type="submit">{__('Send review')}</Button>
    </form>
  );
}
