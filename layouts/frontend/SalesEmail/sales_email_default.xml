<?xml version="1.0"?>
<layout>
  <container name="sales.email.additional" label="Order Mail Additions"/>
</layout>
