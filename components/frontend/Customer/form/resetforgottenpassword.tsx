import type { ReactNode } from 'react';
import { Button } from '#components/ui/Button';
import { url } from '#framework/http';
import { __ } from '#framework/i18n';
import { themed, type PropsOf } from '#framework/layout';
import type Plain from '#modules/Customer/Block/Form/Plain';
import NewPassword from './new-password';

const Password = themed(NewPassword);

export default function ResetPassword({ form, passwordLength, block }: PropsOf<Plain>): ReactNode {
  return (
    <form className="fieldset" method="post" action={url('customer/account/resetPasswordPost')}>
      <Password form={form} label={__('New password')} length={passwordLength} required />
      {block.children()}
      <Button type="submit">{__('Save the password')}</Button>
    </form>
  );
}
