import type { ReactNode } from 'react';
import { Button } from 'cerise-commerce/components/ui/Button';
import { Checkbox } from 'cerise-commerce/components/ui/Checkbox';
import { url } from 'cerise-commerce/framework/http';
import { __ } from 'cerise-commerce/framework/i18n';
import type { PropsOf } from 'cerise-commerce/framework/layout';
import type ContactFormBlock from '../../../Block/ContactForm';

export default function ContactForm({ preferences }: PropsOf<ContactFormBlock>): ReactNode {
  return (
    <form method="post" action={url('preferences/contact/save')} className="panel-card max-w-xl">
      <fieldset className="mb-6 grid gap-3">
        <legend className="mb-4 font-medium">{__('How may we contact you about your orders?')}</legend>
        {preferences.map(({ value, label, isChosen }) => (
          <Checkbox key={value} name="channels[]" value={value} label={label} defaultChecked={isChosen} />
        ))}
      </fieldset>
      <Button type="submit">{__('Save')}</Button>
    </form>
  );
}
