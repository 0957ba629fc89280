<?xml version="1.0"?>
<page>
  <update handle="sales_document_view"/>
</page>
