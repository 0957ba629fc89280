const ORDERS = 'Cerise_Sales::actions_view';
const PRODUCTS = 'Cerise_Catalog::products';
const CUSTOMERS = 'Cerise_Customer::manage';

/** With the right that a user needs in order to subscribe to each. */
export const TOPICS = {
  'order.placed': ORDERS,
  'order.state_changed': ORDERS,
  'order.invoiced': ORDERS,
  'order.shipped': ORDERS,
  'order.refunded': ORDERS,
  'order.canceled': ORDERS,
  'product.created': PRODUCTS,
  'product.updated': PRODUCTS,
  'product.deleted': PRODUCTS,
  'stock.changed': PRODUCTS,
  'customer.created': CUSTOMERS,
  'customer.updated': CUSTOMERS,
  'customer.deleted': CUSTOMERS,
} as const;

export type Topic = keyof typeof TOPICS;

export const TOPIC_NAMES = Object.keys(TOPICS) as Topic[];
