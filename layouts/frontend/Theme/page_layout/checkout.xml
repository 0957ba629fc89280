<?xml version="1.0"?>
<layout>
  <update handle="empty"/>
  <referenceContainer name="page.wrapper">
    <container name="checkout.header.container" as="checkout_header_container" label="Checkout Page Header Container" htmlTag="header" htmlClass="page-header" before="main.content">
      <container name="checkout.header.wrapper" as="checkout_header_wrapper" label="Checkout Page Header" htmlTag="div" htmlClass="header content"/>
    </container>
    <container name="checkout.footer.container" label="Checkout Page Footer" htmlTag="footer" htmlClass="border-t text-center" before="before.body.end"/>
  </referenceContainer>
  <move element="logo" destination="checkout.header.wrapper"/>
  <move element="copyright" destination="checkout.footer.container"/>
</layout>
