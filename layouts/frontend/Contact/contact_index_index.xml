<?xml version="1.0"?>
<page layout="1column">
  <body>
    <attribute name="class" value="account-entrance"/>
    <referenceContainer name="content">
      <block name="contactForm" class="Cerise\Contact\Block\ContactForm">
        <container name="form.additional.info" label="Form Additional Info"/>
      </block>
    </referenceContainer>
  </body>
</page>
