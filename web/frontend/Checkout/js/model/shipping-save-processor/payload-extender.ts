/** @api */
export interface ShippingPayload {
  addressInformation: { extension_attributes?: Record<string, unknown>; [field: string]: unknown };
}

/** Wrap it in a mixin to send more with the shipping information. @api */
export default function payloadExtender(payload: ShippingPayload): ShippingPayload {
  payload.addressInformation.extension_attributes = {};
  return payload;
}
