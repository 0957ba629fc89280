import type { ReactNode } from 'react';
import { __ } from '#framework/i18n';
import { mageInit, type PropsOf } from '#framework/layout';
import type DocumentForm from '#modules/Sales/Block/Adminhtml/DocumentForm';
import { FormKey } from '../../Backend/form-key';
import Address from '../order/address';
import { NoteFields } from './fields';
import Quantities from './quantities';
import { CaptureFields, RefundFields, RefundMode, Tracking } from './sections';

export default function Document(form: PropsOf<DocumentForm>): ReactNode {
  const { kind, order, here, revision, previewUrl, block } = form;
  const labels = { invoice: __('Submit Invoice'), shipment: __('Submit Shipment'), creditmemo: __('Refund') };
  return (
    <form
      method="post"
      action={here}
      className="order-view"
      {...mageInit({ 'Cerise_Sales/js/document-form': { previewUrl } })}
    >
      <div className="admin-stack">
        <Quantities {...form} />
        {kind === 'shipment' && <Tracking {...form} />}
        {kind === 'creditmemo' && <RefundFields {...form} />}
        {block.child('additional')}
        <section className="admin-card admin__fieldset">
          <NoteFields {...form} notifies />
        </section>
      </div>
      <section className="admin-card admin__fieldset">
        {kind === 'shipment' && order.shippingAddress && (
          <div>
            <h2 className="admin-card-title">{__('Shipping')}</h2>
            <p>{order.shippingDescription}</p>
            <Address title={__('Shipping address')} address={order.shippingAddress} />
          </div>
        )}
        {previewUrl && (
          <div data-role="preview" aria-live="polite" className="aria-busy:opacity-50">
            {block.child('document_preview')}
          </div>
        )}
        {kind === 'invoice' && <CaptureFields {...form} />}
        {kind === 'creditmemo' && <RefundMode {...form} />}
        <button type="submit" className="action-primary">
          {labels[kind]}
        </button>
      </section>
      <FormKey />
      <input type="hidden" name="revision" value={revision} />
    </form>
  );
}
