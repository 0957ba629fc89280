/** The name under which `extension_attributes.xml` extends an order. Its data is the type `Order`. @api */
export abstract class OrderInterface {}
