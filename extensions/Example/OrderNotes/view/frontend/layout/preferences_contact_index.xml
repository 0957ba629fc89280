<?xml version="1.0"?>
<page>
  <update handle="customer_account"/>
  <body>
    <referenceContainer name="content">
      <block name="example.contact_form" class="Example\OrderNotes\Block\ContactForm"/>
    </referenceContainer>
  </body>
</page>
