import type { ReactNode } from 'react';
import { Button } from '#components/ui/Button';
import { url } from '#framework/http';
import { __ } from '#framework/i18n';
import { themed, type PropsOf } from '#framework/layout';
import type Profile from '#modules/Customer/Block/Form/Profile';
import NewPassword from './new-password';
import ProfileFields from './profile-fields';

const Fields = themed(ProfileFields);
const Password = themed(NewPassword);

export default function Register({
  form,
  fields,
  referer,
  passwordLength,
  block,
}: PropsOf<Profile>): ReactNode {
  return (
    <form
      className="fieldset"
      method="post"
      action={url('customer/account/createPost', { _query: { referer } })}
    >
      <Fields form={form} fields={fields} />
      <Password form={form} label={__('Password')} length={passwordLength} required />
      {block.children()}
      <Button type="submit">{__('Create an account')}</Button>
      <a
        className="action link justify-self-center"
        href={url('customer/account/login', { _query: { referer } })}
      >
        {__('Have an account? Sign in')}
      </a>
    </form>
  );
}
