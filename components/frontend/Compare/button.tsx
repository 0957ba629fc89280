import type { ReactNode } from 'react';
import { Button } from '#components/ui/Button';
import { Icon } from '#components/ui/Icon';
import { url } from '#framework/http';
import { __ } from '#framework/i18n';

export default function CompareButton(): ReactNode {
  return (
    <Button
      type="submit"
      variant="link"
      form="product_addtocart_form"
      formAction={url('compare/index/add')}
      formNoValidate
    >
      <Icon name="icon-columns" />
      {__('Compare')}
    </Button>
  );
}
