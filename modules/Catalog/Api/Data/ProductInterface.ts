/** The name under which `extension_attributes.xml` extends a product. Its data is the type `Product`. @api */
export abstract class ProductInterface {}
