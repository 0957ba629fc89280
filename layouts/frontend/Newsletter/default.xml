<?xml version="1.0"?>
<page>
  <body>
    <referenceContainer name="footer">
      <block name="form.subscribe" as="subscribe" template="Cerise_Newsletter::subscribe" after="footer_links"
        ifconfig="newsletter/general/active"/>
    </referenceContainer>
  </body>
</page>
