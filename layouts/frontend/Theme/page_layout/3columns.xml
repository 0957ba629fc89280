<?xml version="1.0"?>
<layout>
  <update handle="2columns-left"/>
</layout>
