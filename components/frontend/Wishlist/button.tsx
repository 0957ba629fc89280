import type { ReactNode } from 'react';
import { Button } from '#components/ui/Button';
import { Icon } from '#components/ui/Icon';
import { url } from '#framework/http';
import { __ } from '#framework/i18n';

/** It sends the product's own form, so that the shopper's choices go along without a script. */
export default function WishButton(): ReactNode {
  return (
    <Button
      type="submit"
      variant="link"
      form="product_addtocart_form"
      formAction={url('wishlist/index/add')}
      formNoValidate
    >
      <Icon name="icon-heart" />
      {__('Add to wish list')}
    </Button>
  );
}
